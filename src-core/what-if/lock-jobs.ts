import { instantText } from '../edit/date-text.ts';
import { edgeOfEnd, type Edge, type WorkingTime } from '../model/calendar/working-time.ts';
import type { PlanTime, Span } from '../model/instance.ts';
import type { Cell, JobKey } from '../model/job.ts';
import type { ScenarioInput } from '../model/scenario.ts';

export function timeCell(time: PlanTime, edge: Edge, workingTime: WorkingTime | null): Cell {
  return workingTime ? instantText(workingTime.toInstant(time, edge), workingTime.clock) : time;
}

/** Locks these jobs at the times they have in a schedule. */
export function lockJobs(
  input: ScenarioInput,
  workingTime: WorkingTime | null,
  planned: readonly (Span & { key: JobKey })[],
): ScenarioInput {
  const spans = new Map(planned.map((span) => [span.key, span]));
  const jobs = input.jobs.map((row) => {
    const span = spans.get(row.key);
    if (!span) return row;
    const lockedStart = timeCell(span.start, 'start', workingTime);
    return { ...row, lockedStart, lockedEnd: timeCell(span.end, edgeOfEnd(span), workingTime) };
  });
  return { ...input, jobs };
}

export function unlockJob(input: ScenarioInput, key: JobKey): ScenarioInput {
  const jobs = input.jobs.map((row) => {
    if (row.key !== key) return row;
    const unlocked = { ...row };
    delete unlocked.lockedStart;
    delete unlocked.lockedEnd;
    return unlocked;
  });
  return { ...input, jobs };
}
