import type { Instance, Job, Span } from './instance.ts';
import {
  COST_PARTS,
  type Cost,
  type CostPart,
  type Schedule,
  type ScheduledJob,
} from './schedule.ts';
import { difference, tidy, total } from './tidy.ts';

export interface Placement extends Span {
  /** An index into the instance's jobs. */
  job: number;
}

/** Works out the costs of jobs whose times are settled, from the numbers as given. */
export function buildSchedule(instance: Instance, placements: readonly Placement[]): Schedule {
  let family = instance.initialFamily;
  const jobs = placements.map(({ job: index, start, end }): ScheduledJob => {
    const job = instance.jobs[index];
    const changeover = instance.changeover(family, job.family);
    family = job.family;
    const span = { start, end };
    return {
      key: job.key,
      id: job.id,
      start,
      end,
      ...deviations(job, span),
      changeoverTime: changeover.time,
      ...resourceUsed(job, span),
      cost: jobCost(job, span, changeover.cost),
    };
  });
  const sum = (part: CostPart): number => total(jobs.map((job) => job.cost[part]));
  const cost = withTotal({
    base: sum('base'),
    speedup: sum('speedup'),
    tardiness: sum('tardiness'),
    earliness: sum('earliness'),
    changeover: sum('changeover'),
  });
  return { jobs, cost };
}

export function jobCost(job: Job, span: Span, changeover: number): Cost {
  const { timeSaved, timeLate, timeEarly } = deviations(job, span);
  const scale = Math.max(Math.abs(span.start), Math.abs(span.end), Math.abs(job.due));
  const priced = (rate: number, time: number): number => tidy(rate * time, rate * scale);
  return withTotal({
    base: job.baseCost,
    speedup: priced(job.speedupCost, timeSaved),
    tardiness: priced(job.tardinessCost, timeLate),
    earliness: priced(job.earlinessCost, timeEarly),
    changeover,
  });
}

function deviations(
  job: Job,
  { start, end }: Span,
): Pick<ScheduledJob, 'timeSaved' | 'timeLate' | 'timeEarly'> {
  const saved = tidy(job.maxDuration - (end - start), Math.max(Math.abs(start), Math.abs(end)));
  const lateness = difference(end, job.due);
  return {
    timeSaved: Math.max(0, Math.min(saved, difference(job.maxDuration, job.minDuration))),
    timeLate: Math.max(0, lateness),
    timeEarly: Math.max(0, -lateness),
  };
}

/** The interpolation of the paper's §3.1, which in the resource form is its u. */
function resourceUsed(job: Job, span: Span): Pick<ScheduledJob, 'resource'> {
  if (!job.resource) return {};
  const { min, max } = job.resource;
  const range = difference(job.maxDuration, job.minDuration);
  const share = range > 0 ? deviations(job, span).timeSaved / range : 0;
  return { resource: tidy(min + share * (max - min), max) };
}

function withTotal(parts: Record<CostPart, number>): Cost {
  return { total: total(COST_PARTS.map((part) => parts[part])), ...parts };
}
