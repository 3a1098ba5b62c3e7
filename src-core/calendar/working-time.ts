import type { Instant, PlanTime, Span } from './plan-time.ts';
import type { Calendar } from './calendar.ts';
import type { ZoneClock } from './zone-clock.ts';

/** One plan time stands for a whole break: a `start` lies after the break, an `end` before it. */
export type Edge = 'start' | 'end';

/** The mapping between a calendar's dates and the solver's number line. */
export interface WorkingTime {
  readonly zone: string;
  readonly clock: ZoneClock;
  readonly unit: Calendar['unit'];
  /** Milliseconds of work in one unit of plan time. */
  readonly unitLength: number;
  /** The plan start. */
  readonly origin: Instant;
  /** Work begins and ends only at multiples of this many milliseconds from the plan start. */
  readonly grain: number;
  /** Where this counts the work of machines with hours of their own: the scenario's working time. */
  readonly scenario: WorkingTime | null;
  /**
   * Reads an ISO 8601 date. With no time of day it means that day's first work (`start`) or its
   * last (`end`). Throws a `bad-input` error that says what is wrong with the text.
   */
  read(text: string, edge: Edge): PlanTime;
  /** The same as an instant. A day on which the scenario does not work ends at midnight. */
  readInstant(text: string, edge: Edge): Instant;
  /** ISO 8601 with an offset. */
  write(time: PlanTime, edge: Edge): string;
  toPlanTime(instant: Instant): PlanTime;
  /** Like `write`, throws a `bad-input` error where the working time runs out first. */
  toInstant(time: PlanTime, edge: Edge): Instant;
  /** The stretches between two instants in which the machine does not work. */
  breaks(from: Instant, to: Instant): { from: Instant; to: Instant }[];
  longestStretches(): LongestStretches;
}

/** How long work goes on without a pause, in plan time. */
export interface LongestStretches {
  /** The longest that comes back every week. */
  usual: number;
  /** The longer ones that overtime makes after the plan start. */
  rare: Span[];
}

/** The edge at which to show a job's end: one that takes no time must not end before it starts. */
export function edgeOfEnd({ start, end }: Span): Edge {
  return end > start ? 'end' : 'start';
}

/** The same moment on another working time. With no calendar there is only one. */
export function convertTime(
  from: WorkingTime | null,
  to: WorkingTime | null,
  time: PlanTime,
  edge: Edge,
): PlanTime {
  return from === to || !from || !to || !Number.isFinite(time)
    ? time
    : to.toPlanTime(from.toInstant(time, edge));
}

export function convertSpan(from: WorkingTime | null, to: WorkingTime | null, span: Span): Span {
  return {
    start: convertTime(from, to, span.start, 'start'),
    end: convertTime(from, to, span.end, edgeOfEnd(span)),
  };
}
