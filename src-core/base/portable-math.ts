// Math.log, Math.exp and Math.pow may differ in the last bit between machines, and one bit can
// send a search another way. These use only the operations that IEEE 754 defines exactly.

export function log(value: number): number {
  let halvings = 0;
  for (; halvings < 12 || Math.abs(value - 1) > 0.01; halvings++) value = Math.sqrt(value);
  const ratio = (value - 1) / (value + 1);
  return (2 << halvings) * (ratio + (ratio * ratio * ratio) / 3);
}

/** The point at `share` of the way from `from` to `to`, on a logarithmic scale. */
export function geometric(from: number, to: number, share: number): number {
  let result = from;
  let factor = to / from;
  for (let rest = share; rest > 0 && factor !== 1; rest *= 2, factor = Math.sqrt(factor)) {
    if (rest < 1) continue;
    result *= factor;
    rest -= 1;
  }
  return result;
}

export const ALLOWANCES = Float64Array.from({ length: 1024 }, (_, i) => -log((i + 0.5) / 1024));

/** How much worse an annealing move may be, in temperatures: an exponential draw from the top ten bits. */
export function drawAllowance(bits: number): number {
  return ALLOWANCES[bits >>> 22];
}

/** Gumbel draws. The place that is cheapest after such a discount is drawn as in a heat bath. */
export const DISCOUNTS = Float64Array.from(
  { length: 1024 },
  (_, i) => -log(ALLOWANCES[(i * 633) & 1023]),
);
