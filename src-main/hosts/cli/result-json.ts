import { createWorkingTime } from '../../../src-core/calendar/create-working-time.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { detailsLookup, ownColumns, type Detail } from '../../../src-core/model/own-columns.ts';
import type { RunRecord } from '../../../src-core/model/run.ts';
import { hasChangeovers } from '../../../src-core/model/scenario.ts';

/** Scripts rely on these fields, so each is named here and none comes along by accident. */
export function resultJson({ input, solution }: Pick<RunRecord, 'input' | 'solution'>): string {
  const { status, seconds, lowerBound, schedule } = solution;
  const { total, base, speedup, tardiness, earliness, changeover } = schedule.cost;
  const workingTime = input.calendar && createWorkingTime(input.calendar);
  const detailsOf = detailsLookup(input, ownColumns(input));
  const asObject = (details: Detail[]): object | undefined =>
    details.length > 0 ? Object.fromEntries(details) : undefined;
  return JSON.stringify({
    status,
    seconds: Number(seconds.toFixed(6)),
    lowerBound,
    cost: {
      total,
      base,
      speedup,
      tardiness,
      earliness,
      ...(hasChangeovers(input) && { changeover }),
    },
    jobs: schedule.jobs.map((job) => ({
      id: job.id,
      start: workingTime?.write(job.start, 'start') ?? job.start,
      end: workingTime?.write(job.end, edgeOfEnd(job)) ?? job.end,
      resource: job.resource,
      details: asObject(detailsOf(job.key)),
    })),
  });
}
