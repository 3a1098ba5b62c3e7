import { CellReader } from '../../check/cell-reader.ts';
import { promisedEnd } from '../../edit/time-cell.ts';
import { writeCells } from '../../edit/write-cells.ts';
import { workingTimeOf } from '../../model/machines.ts';
import { noiseOf } from '../../model/resolution.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { ScheduledJob } from '../../model/schedule.ts';

/**
 * Makes a promise that this planned job keeps: its due date where it meets that, and else its end.
 * A latest end that the job already has is never put off.
 */
export function withLatestEnd(input: ScenarioInput, planned: ScheduledJob): ScenarioInput {
  const workingTime = workingTimeOf(input);
  const [row] = input.jobs.filter(({ key }) => key === planned.key);
  const timeOf = (latestEnd: typeof row.due): number =>
    new CellReader({ ...row, latestEnd }, workingTime).time('latestEnd', Infinity);
  // A machine with hours of its own may end a job after its due date and yet not late.
  const meetsDue = row.due !== undefined && planned.end <= timeOf(row.due) + noiseOf(planned.end);
  const latestEnd = meetsDue ? row.due : promisedEnd(planned, workingTime);
  return timeOf(row.latestEnd) <= timeOf(latestEnd)
    ? input
    : writeCells(input, new Map([[row.key, { latestEnd }]]));
}
