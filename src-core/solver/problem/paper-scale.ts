import { gcd } from '../../base/gcd.ts';

/** Leaves room below 2⁵³ for the sums and differences that the solver forms. */
export const LARGEST_EXACT = 2 ** 50;
/** About as fine as the numbers themselves. */
const INEXACT_STEPS = 2 ** 49;
/** Up to this many digits a number is taken as the decimal it prints as. */
const DECIMAL_DIGITS = 14;

/** A whole number k stands for (origin + k × step) / denominator: the paper's §10. */
export interface Scale {
  origin: number;
  step: number;
  denominator: number;
  /** False where no grid holds every value, so that they are rounded. */
  exact: boolean;
}

export interface ScaleRequest {
  /** Values that move with the origin. The earliest becomes 0. */
  points: readonly number[];
  /** Values that do not: durations and rates. */
  lengths: readonly number[];
  /** The largest size that any sum of the values can reach. */
  reach: number;
}

/** Finds the coarsest grid that holds every value, or else the finest one that fits. */
export function findScale({ points, lengths, reach }: ScaleRequest): Scale {
  const exact = findExactScale(points, lengths, LARGEST_EXACT / Math.max(reach, 1));
  if (exact) return exact;
  // A power of two, so that scaling adds no error of its own.
  let finest = 2 ** -100;
  while (reach * finest * 2 <= INEXACT_STEPS && finest < 2 ** 100) finest *= 2;
  const origin = Math.floor(earliestOf(points) * finest);
  return { origin, step: 1, denominator: finest, exact: false };
}

/** Null where that would take a denominator above `limit`. */
export function findExactScale(
  points: readonly number[],
  lengths: readonly number[],
  limit: number,
): Scale | null {
  const denominator = commonDenominator(new Set([...points, ...lengths]), limit);
  if (denominator === null) return null;
  const origin = Math.round(earliestOf(points) * denominator);
  let step = 0;
  for (const point of points) step = gcd(step, Math.round(point * denominator) - origin);
  for (const length of lengths) step = gcd(step, Math.round(length * denominator));
  return { origin, step: step || 1, denominator, exact: true };
}

export function lengthOnGrid(
  scale: Scale,
  length: number,
  round: (value: number) => number = Math.floor,
): number {
  return (scale.exact ? Math.round : round)(length * scale.denominator) / scale.step;
}

export function pointOnGrid(scale: Scale, point: number): number {
  return (
    ((scale.exact ? Math.round : Math.floor)(point * scale.denominator) - scale.origin) / scale.step
  );
}

export function pointOffGrid(scale: Scale, point: number): number {
  return (scale.origin + point * scale.step) / scale.denominator;
}

export function stepSize(scale: Scale): number {
  return scale.step / scale.denominator;
}

function earliestOf(points: readonly number[]): number {
  return points.reduce((least, point) => Math.min(least, point), points[0] ?? 0);
}

function commonDenominator(values: Iterable<number>, limit: number): number | null {
  let common = 1;
  for (const value of values) {
    const own = denominatorOf(Math.abs(value), limit);
    if (own > limit) return null;
    common *= own / gcd(common, own);
    if (common > limit) return null;
  }
  return common;
}

/** Reads 0.25 as a decimal, and 0.28333… as the 17/60 that it was computed from. */
function denominatorOf(value: number, limit: number): number {
  if (Number.isInteger(value)) return 1;
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  if (digits.length <= DECIMAL_DIGITS) {
    const power = Number(`1e${digits.length - 1 - Number(exponent)}`);
    return power > LARGEST_EXACT ? Infinity : power / gcd(power, Number(digits));
  }
  // The convergents of its continued fraction.
  let [previous, denominator] = [0, 1];
  for (let rest = value % 1; denominator <= limit; rest = (1 / rest) % 1) {
    const scaled = value * denominator;
    if (Math.abs(scaled - Math.round(scaled)) <= 4e-15 * scaled) return denominator;
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
  }
  return Infinity;
}
