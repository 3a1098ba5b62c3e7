import { lockedAt, UNLOCKED } from '../../edit/time-cell.ts';
import { writeCells } from '../../edit/write-cells.ts';
import type { WorkingTime } from '../../calendar/working-time.ts';
import type { JobKey } from '../../model/job.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { ScheduledJob } from '../../model/schedule.ts';

/** Locks these jobs at the times, and on the machines, that they have in a schedule. */
export function lockJobs(
  input: ScenarioInput,
  workingTime: WorkingTime | null,
  planned: readonly ScheduledJob[],
): ScenarioInput {
  return writeCells(input, new Map(planned.map((job) => [job.key, lockedAt(job, workingTime)])));
}

export function unlockJob(input: ScenarioInput, key: JobKey): ScenarioInput {
  return writeCells(input, new Map([[key, UNLOCKED]]));
}
