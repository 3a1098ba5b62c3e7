import type { Order } from '../problem/problem.ts';

/**
 * One machine's order, ready to price changes anywhere in it. Ranges of positions are half open.
 * A price can always be achieved, and a floor is never above the price.
 */
export interface Pricer {
  /** The first `count` are in use. */
  readonly jobs: Int32Array;
  readonly count: number;
  readonly cost: number;
  /** The work done, for the caller to collect. */
  work: number;
  /** By position: about when the job before it ends. */
  readonly freeAt: Float64Array;
  load(order: Order): void;
  /** Times the order afresh, where prices drift as it changes. */
  refresh(): void;
  /** For exchanging the jobs at [a, b) with those at [c, d). Either may be empty. */
  floorOfExchange(a: number, b: number, c: number, d: number): number;
  /** For putting the jobs at [c, d) of `source` in place of those at [a, b). */
  floorOfReplacing(a: number, b: number, source: Int32Array, c: number, d: number): number;
  /** The cost with the first `count` of `stretch` in place of the jobs at [a, b), or anything above `limit`. */
  price(a: number, b: number, stretch: Int32Array, count: number, limit: number): number;
  /** Makes the change that `price` has put at `cost`. */
  replace(a: number, b: number, stretch: Int32Array, count: number, cost: number): void;
}
