import type { Instant, PlanTime, Span } from './plan-time.ts';
import type { ZoneClock } from './zone-clock.ts';

/** One plan time stands for a whole break: a `start` lies after the break, an `end` before it. */
export type Edge = 'start' | 'end';

/** The mapping between a calendar's dates and the solver's number line. */
export interface WorkingTime {
  readonly zone: string;
  readonly clock: ZoneClock;
  /** Milliseconds of work in one unit of plan time. */
  readonly unitLength: number;
  /**
   * Reads an ISO 8601 date. With no time of day it means that day's first work (`start`) or its
   * last (`end`). Throws a `bad-input` error that says what is wrong with the text.
   */
  read(text: string, edge: Edge): PlanTime;
  /** ISO 8601 with an offset. */
  write(time: PlanTime, edge: Edge): string;
  toPlanTime(instant: Instant): PlanTime;
  /** Like `write`, throws a `bad-input` error where the working time runs out first. */
  toInstant(time: PlanTime, edge: Edge): Instant;
  /** The stretches between two instants in which the machine does not work. */
  breaks(from: Instant, to: Instant): { from: Instant; to: Instant }[];
}

/** The edge at which to show a job's end: one that takes no time must not end before it starts. */
export function edgeOfEnd({ start, end }: Span): Edge {
  return end > start ? 'end' : 'start';
}
