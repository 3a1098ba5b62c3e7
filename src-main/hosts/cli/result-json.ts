import { workingTimeOf } from '../../../src-core/model/machines.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { detailsLookup, ownColumns, type Detail } from '../../../src-core/model/own-columns.ts';
import type { RunRecord } from '../../../src-core/model/run.ts';
import { hasChangeovers } from '../../../src-core/model/scenario.ts';

/** Scripts rely on these fields, so each is named here and none comes along by accident. */
export function resultJson(
  { input, solution }: Pick<RunRecord, 'input' | 'solution'>,
  moved?: readonly string[],
): string {
  const { status, seconds, lowerBound, fewestLate, schedule } = solution;
  const { total, base, speedup, tardiness, earliness, changeover, missed } = schedule.cost;
  const workingTime = workingTimeOf(input);
  const detailsOf = detailsLookup(input, ownColumns(input));
  const movedIds = new Set(moved);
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
      missed,
    },
    lateJobs:
      fewestLate === undefined
        ? undefined
        : {
            count: schedule.jobs.filter(({ timeLate }) => timeLate > 0).length,
            lowerBound: fewestLate,
          },
    moves: moved?.length,
    jobs: schedule.jobs.map((job) => ({
      id: job.id,
      machine: job.machine,
      start: workingTime?.write(job.start, 'start') ?? job.start,
      end: workingTime?.write(job.end, edgeOfEnd(job)) ?? job.end,
      moved: movedIds.has(job.id) || undefined,
      resource: job.resource,
      details: asObject(detailsOf(job.key)),
    })),
  });
}
