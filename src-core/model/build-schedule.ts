import type { Instance, Job } from './instance.ts';
import type { Span } from '../calendar/plan-time.ts';
import { offDueDate } from './lateness.ts';
import { toleranceAt } from './resolution.ts';
import {
  COST_PARTS,
  costOf,
  type Cost,
  type CostPart,
  type Schedule,
  type ScheduledJob,
} from './schedule.ts';
import { difference, tidy, total } from '../base/tidy.ts';

export interface Placement extends Span {
  /** An index into the instance's jobs. */
  job: number;
}

/** Works out the costs of one machine's jobs whose times are settled, from the numbers as given. */
export function buildSchedule(instance: Instance, placements: readonly Placement[]): Schedule {
  let family = instance.initialFamily;
  const countsMisses = instance.jobs.some(({ missCost }) => missCost > 0);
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
      ...deviations(instance, job, span),
      changeoverTime: changeover.time,
      ...resourceUsed(instance, job, span),
      cost: jobCost(instance, job, span, changeover.cost, countsMisses),
    };
  });
  return { jobs, cost: totalCost(jobs, countsMisses) };
}

export function totalCost(jobs: readonly ScheduledJob[], countsMisses: boolean): Cost {
  const sum = (part: CostPart): number => total(jobs.map((job) => costOf(job.cost, part)));
  return withTotal({
    base: sum('base'),
    speedup: sum('speedup'),
    tardiness: sum('tardiness'),
    earliness: sum('earliness'),
    changeover: sum('changeover'),
    ...(countsMisses && { missed: sum('missed') }),
  });
}

export function jobCost(
  instance: Instance,
  job: Job,
  span: Span,
  changeover: number,
  countsMisses = true,
): Cost {
  const { timeSaved, timeLate, timeEarly } = deviations(instance, job, span);
  const scale = Math.max(Math.abs(span.start), Math.abs(span.end));
  const priced = (rate: number, time: number): number => tidy(rate * time, rate * scale);
  return withTotal({
    base: job.baseCost,
    speedup: priced(job.speedupCost, timeSaved),
    tardiness: priced(job.tardinessCost, timeLate),
    earliness: priced(job.earlinessCost, timeEarly),
    changeover,
    ...(countsMisses && { missed: timeLate > 0 ? job.missCost : 0 }),
  });
}

function deviations(
  instance: Instance,
  job: Job,
  { start, end }: Span,
): Pick<ScheduledJob, 'timeSaved' | 'timeLate' | 'timeEarly'> {
  const scale = Math.max(Math.abs(start), Math.abs(end));
  const real = (time: number): number => (time > toleranceAt(instance, scale) ? time : 0);
  const saved = real(tidy(job.maxDuration - (end - start), scale));
  const { late, early } = offDueDate(instance, job, end);
  return {
    timeSaved: Math.min(saved, difference(job.maxDuration, job.minDuration)),
    timeLate: real(late),
    timeEarly: real(early),
  };
}

/** The interpolation of the paper's §3.1, which in the resource form is its u. */
function resourceUsed(instance: Instance, job: Job, span: Span): Pick<ScheduledJob, 'resource'> {
  if (!job.resource) return {};
  const { min, max } = job.resource;
  const range = difference(job.maxDuration, job.minDuration);
  const share = range > 0 ? deviations(instance, job, span).timeSaved / range : 0;
  return { resource: tidy(min + share * (max - min), max) };
}

function withTotal(parts: Omit<Cost, 'total'>): Cost {
  return { total: total(COST_PARTS.map((part) => costOf(parts, part))), ...parts };
}
