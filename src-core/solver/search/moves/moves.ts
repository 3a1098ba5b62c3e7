import type { Order } from '../../problem/problem.ts';

/** An order over all machines that random moves change, with the cheapest that it has been. */
export interface Moves {
  readonly cost: number;
  readonly bestCost: number;
  /** A copy. */
  bestOrder(): Int32Array;
  /** Takes the present order as the best so far. */
  forgetBest(): void;
  load(order: Order): void;
  /** Call it before each sweep. Returns how many jobs each machine has. */
  refresh(): number[];
  /** Makes those of a few moves around this position that chance allows at this temperature. */
  tryAround(machine: number, position: number, temperature: number): void;
  /** The work done since the last call. */
  takeWork(): number;
}
