/**
 * Removes binary noise from a result computed from numbers of size `scale`, so that 0.3 − 0.1
 * is 0.2. A value that is not within a few rounding errors of a short decimal stays as it is.
 */
export function tidy(value: number, scale: number): number {
  if (Number.isInteger(value)) return value + 0; // turns −0 into 0
  const size = Math.max(Math.abs(scale), Math.abs(value));
  let factor = 1;
  while (size * factor < 1e11 && factor < 1e22) factor *= 10;
  const short = Math.round(value * factor) / factor;
  return Math.abs(short - value) <= 8 * Number.EPSILON * size ? short + 0 : value;
}

export function difference(from: number, less: number): number {
  return tidy(from - less, Math.max(Math.abs(from), Math.abs(less)));
}

/** Neumaier's compensated sum, tidied. */
export function total(values: Iterable<number>): number {
  let sum = 0;
  let lost = 0;
  for (const value of values) {
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return tidy(sum + lost, sum);
}

/** Makes 1.1 × 60 come out as 66, so that the solver finds an exact grid. A third stays as it is. */
export function withoutNoise(value: number): number {
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= 4 * Number.EPSILON * Math.abs(value) ? short : value;
}
