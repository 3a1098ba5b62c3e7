import type { Instant, PlanTime, Span } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { JobKey } from './job.ts';
import type { Goal, LatenessClock } from './scenario.ts';

/** A checked job in the cost form, with every default filled in. */
export interface Job {
  key: JobKey;
  id: string;
  /** Never before the plan start, unless the job is locked there. */
  release: PlanTime;
  /** Null where the job has none. Its late and early costs are then 0. */
  due: PlanTime | null;
  /** The due date as an instant, where lateness is not simply the machine's own working time. Else null. */
  dueAt: Instant | null;
  /** Infinite where there is none. */
  latestEnd: PlanTime;
  /** Both include the job's own setup, and leave out what is already made. */
  minDuration: number;
  maxDuration: number;
  baseCost: number;
  speedupCost: number;
  tardinessCost: number;
  earlinessCost: number;
  /** Paid once where the job is late. */
  missCost: number;
  /** For breaking ties: the higher, the more urgent. It is the late cost of the job's priority. */
  urgency: number;
  /** The resource used at normal speed and at full speed, where it is defined. */
  resource: { min: number; max: number } | null;
  /** Empty where the job has none. */
  family: string;
  /** Only ever true with a calendar. */
  noPause: boolean;
  lock: Span | null;
  /** In a `Machine`: the job cannot run on it. */
  isBarred: boolean;
}

export interface Changeover {
  /** Infinite where it is marked never. */
  time: number;
  cost: number;
}

/** A checked scenario on the number line: its open jobs, in the order they are listed. */
export interface Instance {
  jobs: readonly Job[];
  /** No changeover and no unlocked job starts earlier. */
  start: PlanTime;
  /** Empty where the first job needs no changeover. */
  initialFamily: string;
  changeover(from: string, to: string): Changeover;
  /** Null where the scenario counts in plain numbers. */
  workingTime: WorkingTime | null;
  /** Times this close together count as the same. See `findResolution`. */
  resolution: number;
  goal: Goal;
  /** `clock` only with a calendar. */
  lateness: LatenessClock;
  /**
   * Empty where the scenario lists none: see `machinesOf`. With machines, this instance's jobs are
   * at speed 1, and its working time is any time at which the scenario or some machine works.
   */
  machines: readonly Machine[];
}

/**
 * The scenario as one machine sees it: the same jobs at the same indexes, at its speed and in its
 * own working time. Whatever takes an instance of one machine takes this.
 */
export interface Machine extends Instance {
  name: string;
}

/** At least one. */
export function machinesOf(instance: Instance): readonly Machine[] {
  return instance.machines.length > 0 ? instance.machines : [{ ...instance, name: '' }];
}
