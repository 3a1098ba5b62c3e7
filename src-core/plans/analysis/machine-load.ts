import type { Formatter } from '../../format/formatter.ts';
import { createTimeAxis, type Tick } from '../../format/time-axis.ts';
import { DAY } from '../../calendar/wall-time.ts';
import type { PlanTime, Span } from '../../calendar/plan-time.ts';
import { changeoverSpan, type PlannedJob } from './planned-jobs.ts';

/** All amounts are working time. */
export interface LoadPeriod {
  from: Tick;
  to: Tick;
  span: Span;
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

/** Splits the plan into round periods, from the plan start at the earliest. */
export function machineLoad(
  jobs: readonly PlannedJob[],
  planStart: PlanTime,
  format: Formatter,
): LoadPeriod[] {
  const wanted = jobs.map(wantedSpan);
  const planned = jobs.map((job) => ({ start: changeoverSpan(job).start, end: job.end }));
  const spans = [...wanted, ...planned];
  const earliest = spans.reduce((time, span) => Math.min(time, span.start), Infinity);
  const start = Math.max(planStart, earliest);
  const end = spans.reduce((time, span) => Math.max(time, span.end), -Infinity);
  if (end <= start) return [];

  const axis = createTimeAxis(format);
  const extent = axis.stretch({ start, end });
  // At normal speed the jobs may need more working time than the calendar has.
  const last = Number.isFinite(extent.to) ? extent.to : axis.stretch(jobs[jobs.length - 1]).to;
  const days = format.workingTime ? (last - extent.from) / DAY : 0;
  const most = periodCount(days, jobs.length);
  const ticks = axis.ticks(extent.from, last, most);
  return ticks.slice(1).map((to, index) => {
    const from = ticks[index];
    const span = { start: Math.max(planStart, axis.planTime(from.at)), end: axis.planTime(to.at) };
    const capacity = Math.max(0, span.end - span.start);
    const load = timeWithin(wanted, span);
    const overload = load - capacity > NOISE * load ? load - capacity : 0;
    return { from, to, span, capacity, load, overload, planned: timeWithin(planned, span) };
  });
}

/** The jobs that make up a period's load, the largest share first. */
export function jobsWantedIn(jobs: readonly PlannedJob[], span: Span): PlannedJob[] {
  return jobs
    .map((planned) => ({ planned, share: overlap(wantedSpan(planned), span) }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .map(({ planned }) => planned);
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
function wantedSpan(planned: PlannedJob): Span {
  const { lock, release, due, maxDuration } = planned.job;
  if (due === null) return planned;
  const start = Math.max(release, due - maxDuration);
  return lock ?? { start, end: start + maxDuration };
}

function timeWithin(spans: readonly Span[], period: Span): number {
  return spans.reduce((sum, span) => sum + overlap(span, period), 0);
}

function overlap(a: Span, b: Span): number {
  return Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));
}
