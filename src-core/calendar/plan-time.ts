/** Milliseconds since 1970 in UTC. */
export type Instant = number;

/**
 * A point on the solver's number line. With a calendar, it is the working time since the plan
 * start, in the calendar's unit; without one, the number as typed.
 */
export type PlanTime = number;

export interface Span {
  start: PlanTime;
  end: PlanTime;
}
