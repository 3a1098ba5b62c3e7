/** Some optimal schedule costs a whole number, so a bound, less its floating-point error, rounds up. */
export function roundBoundUp(bound: number, error: number): number {
  return Math.ceil(bound - error);
}

/** The highest bound that still leaves room for a schedule cheaper than `cost`. */
export function boundToBeat(cost: number, error: number): number {
  return cost - 1 + error;
}
