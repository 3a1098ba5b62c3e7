import { createShiftFinder, type ShiftOnDay } from '../calendar/shift-finder.ts';
import type { Stretch } from '../calendar/stretches.ts';
import { DAY, MINUTE } from '../calendar/wall-time.ts';
import type { Formatter } from '../format/formatter.ts';
import type { Place } from '../format/time-axis.ts';
import { changeoverSpan } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { firstWorkIn, type ChosenLane } from './chosen-work.ts';
import type { ReportSource } from './page.ts';

/** A job, or the changeover before it, as one shift finds it. */
export interface Step {
  job: PlannedJob;
  isChangeover: boolean;
  /** It was begun in an earlier shift. */
  isContinued: boolean;
  /** The whole of it. */
  stretch: Stretch;
  /** When this shift takes it up. */
  at: Place;
  /** Null in plain numbers. */
  shift: ShiftOnDay | null;
}

/** Of a job that fills more shifts than this, the list skips to the last. */
const MOST_SHIFTS_LISTED = 6;
/** A shorter remainder would be printed as starting and ending at the same time. */
const LEAST_REMAINDER = MINUTE / 2;

export function needsChangeover(job: PlannedJob): boolean {
  return job.changeoverTime > 0 || job.cost.changeover > 0;
}

/** In running order. Work that outlasts a shift comes again in the next, whose operator has to know of it. */
export function dispatchSteps(lane: ChosenLane, { instance, axis }: ReportSource): Step[] {
  const { calendar, machine, period } = lane;
  const shiftAt =
    calendar &&
    machine.workingTime &&
    createShiftFinder(calendar.shifts, machine.workingTime.clock);

  /** Work that is under way at the plan start is not listed under shifts that are over by then. */
  function firstListed(stretch: Stretch): Place | null {
    const at = firstWorkIn(period, stretch, lane);
    const origin = machine.workingTime?.origin ?? -Infinity;
    if (at === null || !shiftAt || shiftAt(at).until > origin || Number.isFinite(period.from))
      return at;
    return firstWorkIn({ ...period, from: origin }, stretch, lane) ?? at;
  }

  function stepsOf(job: PlannedJob, isChangeover: boolean): Step[] {
    const stretch = axis.stretch(isChangeover ? changeoverSpan(instance, job) : job);
    const steps: Step[] = [];
    for (let at = firstListed(stretch); at !== null;) {
      const shift: ShiftOnDay | null = shiftAt?.(at) ?? null;
      steps[Math.min(steps.length, MOST_SHIFTS_LISTED)] = {
        job,
        isChangeover,
        isContinued: at > stretch.from,
        stretch,
        at,
        shift,
      };
      at = shift && firstWorkIn({ from: shift.until, to: period.to }, stretch, lane);
      if (at !== null && stretch.to - at < LEAST_REMAINDER) break;
    }
    return steps;
  }

  return lane.jobs.flatMap((job) => [
    ...(needsChangeover(job) ? stepsOf(job, true) : []),
    ...stepsOf(job, false),
  ]);
}

/** Such as "Mon 29 Mar · 06:00–14:00". */
export function shiftWords({ day, hours }: ShiftOnDay, { dates }: Formatter): string {
  const date = dates.shortDate(day * DAY);
  if (!hours) return `${date} · overtime`;
  const isWholeDay = hours.from === day * DAY && hours.to - hours.from === DAY;
  return isWholeDay
    ? date
    : `${date} · ${dates.timeOfDay(hours.from)}–${dates.timeOfDay(hours.to)}`;
}
