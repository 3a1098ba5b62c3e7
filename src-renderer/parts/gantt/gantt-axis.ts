import type { Formatter } from '../../../src-core/format/formatter.ts';
import { dateStepOfAtLeast, roundDates } from '../../../src-core/format/round-steps.ts';
import {
  createTimeAxis,
  type Place,
  type Tick,
  type TimeAxis,
} from '../../../src-core/format/time-axis.ts';
import type { Instant } from '../../../src-core/calendar/plan-time.ts';
import type { WorkingTime } from '../../../src-core/calendar/working-time.ts';

/** Bounds the work where the calendar is nearly all breaks. */
const MOST_DATES_TRIED = 2000;

export interface GanttAxis extends TimeAxis {
  placeOf(instant: Instant): Place;
  instantAt(place: Place): Instant;
}

/** With `foldsBreaks`, nights and weekends take no room: places are then plan times. */
export function createGanttAxis(format: Formatter, foldsBreaks: boolean): GanttAxis {
  const real = createTimeAxis(format);
  const { workingTime } = format;
  if (!foldsBreaks || !workingTime) return { ...real, placeOf: (at) => at, instantAt: (at) => at };

  const instantAt = (place: Place): Instant => real.place(place, 'start');
  return {
    place: (time) => time,
    stretch: ({ start, end }) => ({ from: start, to: end }),
    planTime: (place) => place,
    label: (place) => format.time(place, 'start'),
    ticks: (from, to, most) => foldedTicks({ from, to, most }, instantAt, workingTime, format),
    placeOf: workingTime.toPlanTime,
    instantAt,
  };
}

/** Round times, of which those in a break move to where work resumes. Crowded ones are left out. */
function foldedTicks(
  { from, to, most }: { from: Place; to: Place; most: number },
  instantAt: (place: Place) => Instant,
  { clock, unitLength, toPlanTime }: WorkingTime,
  { dates }: Formatter,
): Tick[] {
  const spacing = (to - from) / most;
  // The margins may reach past the ends of a short calendar.
  const ends = [from, Math.max(from, 0), to - 0.1 * (to - from), to].map(instantAt);
  const reached = ends.filter(Number.isFinite).map(clock.toWallTime);
  if (reached.length === 0) return [];
  const [first, last] = [Math.min(...reached), Math.max(...reached)];
  const step = dateStepOfAtLeast(Math.max(spacing * unitLength, (last - first) / MOST_DATES_TRIED));
  const label = { hours: dates.timeOfDay, days: dates.shortDate, months: dates.month }[step.scale];

  const ticks: Tick[] = [];
  for (const date of roundDates(first, last, step)) {
    const at = toPlanTime(clock.toInstant(date));
    const isCrowded = at - (ticks.at(-1)?.at ?? -Infinity) < 0.9 * spacing;
    if (at < from || isCrowded || !Number.isFinite(instantAt(at))) continue;
    const wallTime = clock.toWallTime(instantAt(at));
    const day = step.scale === 'hours' ? dates.shortDate(wallTime) : '';
    ticks.push({ at, label: label(wallTime), day });
  }
  return ticks;
}
