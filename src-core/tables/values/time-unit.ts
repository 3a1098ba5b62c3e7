import { withoutNoise } from '../../base/tidy.ts';

export { withoutNoise };

export const TIME_UNITS = ['seconds', 'minutes', 'hours', 'days'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The unit that a scenario counts in. */
export interface TimeScale {
  unit: TimeUnit;
  hoursPerDay: number;
}

const UNIT_WORDS: Record<TimeUnit, string> = {
  seconds: 's sec secs second seconds sek sekunde sekunden sekunda sekundy sekund sekundach',
  minutes: 'm min mins minute minutes minuten minuta minuty minut minutach',
  hours: 'h hr hrs hour hours std stunde stunden godz godzina godzine godziny godzin godzinach rbh',
  days: 'd day days tag tage tagen dzien dnia dni dniach',
};

const UNITS_BY_WORD = new Map(
  TIME_UNITS.flatMap((unit) => UNIT_WORDS[unit].split(' ').map((word) => [word, unit] as const)),
);

/** `word` is folded: see `foldText`. */
export function unitNamed(word: string): TimeUnit | undefined {
  return UNITS_BY_WORD.get(word);
}

export function secondsIn(unit: TimeUnit, hoursPerDay: number): number {
  return { seconds: 1, minutes: 60, hours: 3600, days: 3600 * hoursPerDay }[unit];
}

/** A length of time, given in `unit`, in the scale's own unit. */
export function convertTime(length: number, unit: TimeUnit, scale: TimeScale): number {
  if (unit === scale.unit) return length;
  const seconds = length * secondsIn(unit, scale.hoursPerDay);
  return withoutNoise(seconds / secondsIn(scale.unit, scale.hoursPerDay));
}

/** An amount for each `unit` of time, as an amount for each of the scale's own units. */
export function convertRate(rate: number, unit: TimeUnit, scale: TimeScale): number {
  return convertTime(rate, scale.unit, { ...scale, unit });
}
