import type { PlanTime, Span } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { JobKey } from './job.ts';

/** A checked job in the cost form, with every default filled in. */
export interface Job {
  key: JobKey;
  id: string;
  /** Never before the plan start, unless the job is locked there. */
  release: PlanTime;
  /** Null where the job has none. Its late and early costs are then 0. */
  due: PlanTime | null;
  /** Both include the job's own setup, and leave out what is already made. */
  minDuration: number;
  maxDuration: number;
  baseCost: number;
  speedupCost: number;
  tardinessCost: number;
  earlinessCost: number;
  /** For breaking ties: the higher, the more urgent. It is the late cost of the job's priority. */
  urgency: number;
  /** The resource used at normal speed and at full speed, where it is defined. */
  resource: { min: number; max: number } | null;
  /** Empty where the job has none. */
  family: string;
  lock: Span | null;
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
}
