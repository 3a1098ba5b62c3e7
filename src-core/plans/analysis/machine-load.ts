import { unlessRefused, type Formatter } from '../../format/formatter.ts';
import { createTimeAxis, type Tick } from '../../format/time-axis.ts';
import { DAY } from '../../calendar/wall-time.ts';
import type { Span } from '../../calendar/plan-time.ts';
import { convertSpan } from '../../calendar/working-time.ts';
import type { Instance, Job } from '../../model/instance.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { spanOfJobs, type Lane } from './lanes.ts';

/** All amounts are the working time of the machines asked about, added up. */
export interface LoadPeriod {
  from: Tick;
  to: Tick;
  capacity: number;
  /** The work that would fall here if every job could run just when it is wanted. */
  load: number;
  overload: number;
  /** What the plan really puts here, changeovers included. */
  planned: number;
}

/** Rounding leaves less than this share of a period's load. */
const NOISE = 1e-9;
const PERIODS = { fewest: 12, most: 64 };

/** A job in its machine's own working time. */
interface Demand {
  job: ScheduledJob;
  wanted: Span;
  planned: Span;
}

/** Splits the lanes' work into round periods, from the plan start at the earliest. A job counts on the machine that the plan gives it. */
export function machineLoad(
  instance: Instance,
  lanes: readonly Lane[],
  format: Formatter,
): LoadPeriod[] {
  const demands = lanes.map((lane) => demandsOn(instance, lane));
  const extents = lanes.flatMap(({ machine }, m) => {
    if (demands[m].length === 0) return [];
    const own = hull(demands[m].flatMap(({ wanted, planned }) => [wanted, planned]));
    const inPlan = (): Span => convertSpan(machine.workingTime, instance.workingTime, own);
    return unlessRefused(inPlan) ?? spanOfJobs(instance, lanes[m].jobs);
  });
  const { start: earliest, end } = hull(extents);
  const start = Math.max(instance.start, earliest);
  if (end <= start) return [];

  const jobs = lanes.flatMap((lane) => lane.jobs);
  const axis = createTimeAxis(format);
  const extent = axis.stretch({ start, end });
  // At normal speed the jobs may need more working time than the calendar has.
  const last = Number.isFinite(extent.to) ? extent.to : axis.stretch(spanOfJobs(instance, jobs)).to;
  const days = format.workingTime ? (last - extent.from) / DAY : 0;
  const ticks = axis.ticks(extent.from, last, periodCount(days, jobs.length / lanes.length));
  return ticks.slice(1).map((to, index) => {
    const from = ticks[index];
    let [capacity, load, planned] = [0, 0, 0];
    for (const [m, lane] of lanes.entries()) {
      const period = periodOn(lane, { from, to });
      const free = Math.max(period.start, lane.machine.start);
      capacity += Math.max(0, period.end - free);
      const counted = { ...period, start: Math.max(instance.start, period.start) };
      for (const demand of demands[m]) {
        load += overlap(demand.wanted, counted);
        planned += overlap(demand.planned, counted);
      }
    }
    const overload = load - capacity > NOISE * load ? load - capacity : 0;
    return { from, to, capacity, load, overload, planned };
  });
}

/** The jobs that make up a period's load, the largest share first. */
export function jobsWantedIn(
  instance: Instance,
  lanes: readonly Lane[],
  period: LoadPeriod,
): ScheduledJob[] {
  return lanes
    .flatMap((lane) => {
      const span = periodOn(lane, period);
      return demandsOn(instance, lane).map(({ job, wanted }) => ({
        job,
        share: overlap(wanted, span),
      }));
    })
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .map(({ job }) => job);
}

function periodOn({ machine }: Lane, { from, to }: Pick<LoadPeriod, 'from' | 'to'>): Span {
  const [start, end] = [from, to].map(({ at }) => machine.workingTime?.toPlanTime(at) ?? at);
  return { start, end };
}

function demandsOn({ workingTime }: Instance, { machine, jobs }: Lane): Demand[] {
  const asked = new Map(machine.jobs.map((job) => [job.key, job]));
  return jobs.map((job) => {
    const span = convertSpan(workingTime, machine.workingTime, job);
    const planned = { start: span.start - job.changeoverTime, end: span.end };
    return { job, planned, wanted: wantedSpan(asked.get(job.key)) ?? span };
  });
}

/** Planners think in days and weeks. Failing those, a period should hold a few jobs. */
function periodCount(days: number, jobCount: number): number {
  const natural = [days, days / 7].find((count) => count >= 2 && count <= PERIODS.most);
  if (natural) return Math.ceil(natural);
  return Math.min(PERIODS.most, Math.max(PERIODS.fewest, jobCount / 4));
}

/**
 * At normal speed and ending on its due date, or as soon after as its release allows. A job with no
 * due date is wanted where there is room for it.
 */
function wantedSpan(job: Job | undefined): Span | null {
  if (!job || job.due === null) return null;
  const start = Math.max(job.release, job.due - job.maxDuration);
  return job.lock ?? { start, end: start + job.maxDuration };
}

function hull(spans: readonly Span[]): Span {
  return {
    start: spans.reduce((time, span) => Math.min(time, span.start), Infinity),
    end: spans.reduce((time, span) => Math.max(time, span.end), -Infinity),
  };
}

function overlap(a: Span, b: Span): number {
  return Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));
}
