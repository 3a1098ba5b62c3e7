import { tidy } from '../../base/tidy.ts';
import type { Instance } from '../../model/instance.ts';
import type { Scale } from './paper-scale.ts';
import type { Timeline } from './timeline.ts';

/** A locked job's rate for ending late. An order that costs this much breaks a lock. */
export const FORBIDDEN = 1e100;

/** Job indexes in running order. Over several machines, see `NEXT_MACHINE`. */
export type Order = ArrayLike<number> & Iterable<number>;

/** What the whole numbers stand for. All machines of a shop share these. */
export interface Units {
  timeScale: Scale;
  /** Whether times on the grid, and the costs of them, are exactly those of the instance. */
  isExact: boolean;
  /** The money in one unit of cost. */
  costUnit: number;
  /** Base costs and the locked jobs' own costs, which no order changes. */
  fixedCost: number;
  /** In money: how much the rounding of times can have raised any order's cost. */
  roundingAllowance: number;
  /**
   * More than any possible plan costs, so an order that reaches it is not one. Unlike `FORBIDDEN`
   * it does not drown the other costs, and a search can work its way out.
   */
  breachCost: number;
}

/**
 * One machine in whole numbers, one array per field. A locked job appears as one that cannot
 * start earlier, change its duration or afford to end later, so timing needs no special case.
 */
export interface Problem extends Units {
  instance: Instance;
  size: number;
  /** When the machine is first free. */
  start: number;
  release: Float64Array;
  due: Float64Array;
  minDuration: Float64Array;
  maxDuration: Float64Array;
  speedupCost: Float64Array;
  tardinessCost: Float64Array;
  earlinessCost: Float64Array;

  /** Family 0 needs no changeover. Where no changeover takes anything, it is the only one. */
  family: Int32Array;
  familyCount: number;
  initialFamily: number;
  /** Indexed by from × familyCount + to. One marked never takes no time, and costs `breachCost`. */
  changeoverTime: Float64Array;
  changeoverCost: Float64Array;
  /** See `LockFrame`. Empty without locks. */
  lockFrame: readonly number[];
  /** 1 for a job that cannot run on this machine. */
  barred: Uint8Array;
  /** Null where every job's cost is convex in its end, as in the paper. */
  rules: Rules | null;
  /** For a copy that only guides a search: each job starts as soon as it may, even where that costs for being early. */
  neverWaits?: boolean;
  /** Where given, a bound looks at no later time in detail. */
  horizon?: number;
}

/** What makes the cost of an end a general broken line: see `endCost`. None of it applies to a locked job. */
export interface Rules {
  /** Paid for being late at all: the job's own, and what the goal adds. */
  missCost: Float64Array;
  goalCost: Float64Array;
  /** Includes the grace. Infinite where there is none. */
  latestEnd: Float64Array;
  noPause: Uint8Array;
  /** An end this little past a limit counts as the same time. */
  grace: number;
  /** Null where no job minds pauses, and early and late count the machine's own time. */
  timeline: Timeline | null;
  /** The due dates, as the timeline's two clocks read them. */
  lateFrom: Float64Array;
  earlyUntil: Float64Array;
}

/** Rules that change nothing are dropped, so that such a problem keeps the quick methods and their proofs. */
export function unlessIdle(rules: Rules): Rules | null {
  const { missCost, goalCost, latestEnd, noPause, timeline } = rules;
  const isIdle =
    [missCost, goalCost, noPause].every((column) => column.every((value) => value === 0)) &&
    !latestEnd.some(Number.isFinite) &&
    (!timeline || (timeline.late.isOwn && timeline.early.isOwn));
  return isIdle ? null : rules;
}

export function isLocked(problem: Problem, job: number): boolean {
  return problem.tardinessCost[job] === FORBIDDEN;
}

/** Whether costs count the machine's own time, so that a late job's cost rises at a steady rate. */
export function isPaceKnown({ rules }: Problem): boolean {
  return rules?.timeline?.early.isOwn ?? true;
}

export function isNever({ changeoverCost, breachCost }: Problem, pair: number): boolean {
  return changeoverCost[pair] >= breachCost;
}

/** A cost or a bound of the problem, in money. */
export function toMoney(units: Units, cost: number): number {
  return tidy(units.fixedCost + cost * units.costUnit, 0);
}
