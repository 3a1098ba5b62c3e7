import { withoutNoise } from '../../base/tidy.ts';
import { wordsOf } from './vocabulary.ts';

// The first release exported it from here.
export { withoutNoise };

export const TIME_UNITS = ['seconds', 'minutes', 'hours', 'days'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The unit that a scenario counts in. */
export interface TimeScale {
  unit: TimeUnit;
  hoursPerDay: number;
}

/** For where only the shape of a value matters, or no scenario gives a unit. */
export const ANY_SCALE: TimeScale = { unit: 'hours', hoursPerDay: 24 };

const UNITS_BY_WORD = new Map(
  TIME_UNITS.flatMap((unit) =>
    wordsOf(({ units }) => units?.[unit]).map((word) => [word, unit] as const),
  ),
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
