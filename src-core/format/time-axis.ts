import type { Stretch } from '../calendar/stretches.ts';
import { edgeOfEnd, type Edge, type WorkingTime } from '../calendar/working-time.ts';
import type { PlanTime, Span } from '../calendar/plan-time.ts';
import { unlessRefused, type Formatter } from './formatter.ts';
import { dateStepOfAtLeast, roundDates, roundNumbers } from './round-steps.ts';

/** A position on a chart's time axis: an instant with a calendar, and the plan time without one. */
export type Place = number;

export interface Tick {
  at: Place;
  label: string;
  /** The date, where the label is only a time of day. Empty elsewhere. */
  day: string;
}

/** Time as a chart shows it: evenly, with nights and weekends at their true length. */
export interface TimeAxis {
  /** A time that the calendar never reaches lies infinitely far off. */
  place(time: PlanTime, edge: Edge): Place;
  stretch(span: Span): Stretch;
  planTime(place: Place): PlanTime;
  label(place: Place): string;
  /** About `most` round times in the scenario's zone, from at or before `from` to at or after `to`. */
  ticks(from: Place, to: Place, most: number): Tick[];
}

export function createTimeAxis(format: Formatter): TimeAxis {
  const { workingTime } = format;
  const place = (time: PlanTime, edge: Edge): Place =>
    workingTime
      ? (unlessRefused(() => workingTime.toInstant(time, edge)) ?? time * Infinity)
      : time;
  return {
    place,
    stretch: (span) => ({ from: place(span.start, 'start'), to: place(span.end, edgeOfEnd(span)) }),
    planTime: (at) => workingTime?.toPlanTime(at) ?? at,
    label: workingTime ? format.instant : format.number,
    ticks: (from, to, most) =>
      workingTime
        ? dateTicks({ from, to }, most, workingTime, format)
        : roundNumbers(from, to, most).map((at) => ({ at, label: format.number(at), day: '' })),
  };
}

function dateTicks(
  { from, to }: Stretch,
  most: number,
  { clock }: WorkingTime,
  { dates }: Formatter,
): Tick[] {
  const step = dateStepOfAtLeast((to - from) / most);
  const label = { hours: dates.timeOfDay, days: dates.shortDate, months: dates.month }[step.scale];
  const instants = roundDates(clock.toWallTime(from), clock.toWallTime(to), step).map(
    clock.toInstant,
  );
  // An hour that the clock skips gives the same instant twice; one that it repeats can fall short.
  if (instants[instants.length - 1] < to) instants.push(to);
  return [...new Set(instants)].map((at) => {
    const wallTime = clock.toWallTime(at);
    const day = step.scale === 'hours' ? dates.shortDate(wallTime) : '';
    return { at, label: label(wallTime), day };
  });
}
