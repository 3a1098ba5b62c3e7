import type { Slot } from '../../../src-core/plans/analysis/lanes.ts';
import type { JobKey } from '../../../src-core/model/job.ts';

/** A job that has been picked up and not yet dropped. */
export interface HeldJob extends Slot {
  key: JobKey;
  /** For each machine, whether it cannot run the job. */
  barred: readonly boolean[];
  /** What dropping it here would cost, or why it cannot go here. */
  note: string;
  outcome: 'saves' | 'costs' | 'same' | 'impossible';
}

/** What a Gantt chart needs in order to let the planner move jobs. */
export interface Steering {
  readonly held: HeldJob | null;
  hold(key: JobKey, to: Slot): void;
  drop(): void;
  cancel(): void;
}
