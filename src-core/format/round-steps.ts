import { DAY, HOUR, MINUTE, type WallTime } from '../calendar/wall-time.ts';

/** A round stretch of the calendar. A month counts as its average length. */
export interface DateStep {
  length: number;
  scale: 'hours' | 'days' | 'months';
}

const MONTH = 30.4375 * DAY;
const FIRST_MONDAY = 4 * DAY;

const DATE_STEPS: DateStep[] = [
  ...stepsOf('hours', MINUTE, [1, 5, 15, 30, 60]),
  ...stepsOf('hours', HOUR, [2, 3, 6, 12]),
  ...stepsOf('days', DAY, [1, 2, 7, 14]),
  ...stepsOf('months', MONTH, [1, 3, 6, 12, 24, 60, 120, 600]),
];

/** Multiples of 1, 2 or 5 times a power of ten, from at or below `from` to at or above `to`. */
export function roundNumbers(from: number, to: number, most: number): number[] {
  const least = (to - from || 1) / most;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.floor(from / step);
  const length = Math.max(1, Math.ceil(to / step) - first) + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}

export function dateStepOfAtLeast(length: number): DateStep {
  return DATE_STEPS.find((step) => step.length >= length) ?? DATE_STEPS[DATE_STEPS.length - 1];
}

/** Like `roundNumbers`, for the calendar. Weeks begin on Monday. */
export function roundDates(from: WallTime, to: WallTime, { length, scale }: DateStep): WallTime[] {
  const months = Math.round(length / MONTH);
  const date = new Date(from);
  const nth = (index: number): WallTime =>
    scale === 'months' ? Date.UTC(1970, index * months) : FIRST_MONDAY + index * length;
  const first = Math.floor(
    scale === 'months'
      ? ((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth()) / months
      : (from - FIRST_MONDAY) / length,
  );
  const dates = [nth(first)];
  do dates.push(nth(first + dates.length));
  while (dates[dates.length - 1] < to);
  return dates;
}

function stepsOf(scale: DateStep['scale'], unit: number, counts: number[]): DateStep[] {
  return counts.map((count) => ({ scale, length: count * unit }));
}
