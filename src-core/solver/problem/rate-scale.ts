import { findExactScale, LARGEST_EXACT, type Scale } from './paper-scale.ts';
import { total } from '../../base/tidy.ts';

/** A rounded rate keeps at least this many steps, however large the others are. */
const STEPS_IN_SMALLEST = 2 ** 32;
/** Keeps every cost far below `FORBIDDEN`. */
const STEPS_IN_ALL = 2 ** 120;

/**
 * The grid for costs per unit of time. Unlike times, rates may pass 2⁵³: a sum that holds a huge
 * one is then rounded, but no small one is ever rounded away. `lumpSums` are costs that do not grow
 * with time, each divided by the time step.
 */
export function findRateScale(rates: readonly number[], lumpSums: readonly number[]): Scale {
  const sum = total(rates);
  const lengths = [...rates, ...lumpSums];
  const smallest = lengths.reduce((least, rate) => (rate > 0 && rate < least ? rate : least), 1);
  const steps = Math.min(
    Math.max(LARGEST_EXACT / Math.max(sum, smallest), STEPS_IN_SMALLEST / smallest),
    STEPS_IN_ALL / Math.max(sum, 1),
  );
  const exact = findExactScale([], lengths, Math.min(steps, LARGEST_EXACT));
  if (exact) return exact;
  let denominator = 1;
  while (2 * denominator <= steps) denominator *= 2;
  return { origin: 0, step: 1, denominator, exact: false };
}
