import { DuelineError } from '../base/errors.ts';
import type { Instant, PlanTime } from './plan-time.ts';
import { LIMITS } from '../base/limits.ts';
import type { Calendar } from './calendar.ts';
import { readCalendar, type CalendarRules } from './read-calendar.ts';
import { dayBoundary, workWithin } from './roster.ts';
import { findGrain, findLongStretches } from './roster-shape.ts';
import { gaps, merge, type Stretch } from './stretches.ts';
import { DAY, dayOf, parseDateText, writeDateText, type DateText } from './wall-time.ts';
import { createWorkLedger } from './work-ledger.ts';
import type { Edge, LongestStretches, WorkingTime } from './working-time.ts';
import { instantOf } from './zone-clock.ts';

export const HORIZON = Math.ceil(LIMITS.calendarYears * 365.25) * DAY;

/** Other hours than the scenario's. Dates are still read by the scenario's calendar. */
export interface OtherHours {
  scenario: WorkingTime;
  /** Any time at which one of these works counts. */
  rosters: readonly Calendar[];
}

/** Throws a `bad-input` error that lists the calendar's problems, one on each line. */
export function createWorkingTime(calendar: Calendar, other?: OtherHours): WorkingTime {
  const rules = requireRules(calendar);
  const rosters = other?.rosters.map(requireRules) ?? [rules];
  const { clock, unitLength } = rules;
  const resolve = createResolver(rules);
  const origin = resolve(rules.start, 'start');
  const work = (within: Stretch): Stretch[] =>
    merge(rosters.flatMap((roster) => workWithin(roster, within)));
  let longest: LongestStretches | undefined;

  const workFromOrigin = ({ from, to }: Stretch): Stretch[] =>
    work({ from: origin + from, to: origin + to }).map((stretch) => ({
      from: stretch.from - origin,
      to: stretch.to - origin,
    }));
  const future = createWorkLedger(workFromOrigin, HORIZON);
  // The past is the same ledger, kept with time running backwards.
  const past = createWorkLedger(
    (page) => workFromOrigin(mirror(page)).map(mirror).reverse(),
    HORIZON,
  );
  if (future.passes(0) === null) {
    const message = 'The calendar has no working time after the plan start. Add a shift.';
    throw new DuelineError('bad-input', message);
  }

  function toPlanTime(instant: Instant): PlanTime {
    const elapsed = Math.round(instant) - origin;
    return (elapsed >= 0 ? future.workUntil(elapsed) : 0 - past.workUntil(-elapsed)) / unitLength;
  }

  function locate(work: number, edge: Edge): number | null {
    if (work > 0 || (work === 0 && edge === 'start')) {
      return (edge === 'start' ? future.passes(work) : null) ?? future.reaches(work);
    }
    const ago = (edge === 'end' ? past.passes(-work) : null) ?? past.reaches(-work);
    if (ago === null) return work === 0 ? 0 : null;
    return -ago;
  }

  function toInstant(time: PlanTime, edge: Edge): Instant {
    const elapsed = locate(Math.round(time * unitLength), edge);
    if (elapsed !== null) return origin + elapsed;
    throw new DuelineError(
      'bad-input',
      `The calendar's working time runs out: the plan needs more than there is within ${LIMITS.calendarYears} years of its start. Add shifts or overtime, or check the durations.`,
    );
  }

  return {
    zone: calendar.zone,
    unit: calendar.unit,
    unitLength,
    clock,
    origin,
    grain: findGrain([rules, ...rosters], origin),
    scenario: other?.scenario ?? null,
    toPlanTime,
    toInstant,
    read(text, edge): PlanTime {
      const instant = resolve(parseDateText(text), edge);
      if (Math.abs(instant - origin) <= HORIZON) return toPlanTime(instant);
      const message = `"${text}" is more than ${LIMITS.calendarYears} years from the plan start.`;
      throw new DuelineError('bad-input', message);
    },
    readInstant(text, edge): Instant {
      if (other) return other.scenario.readInstant(text, edge);
      const date = parseDateText(text);
      const instant = resolve(date, edge);
      if (date.hasTimeOfDay || edge === 'start') return instant;
      const lastWork = toInstant(toPlanTime(instant), 'end');
      return lastWork > resolve(date, 'start') ? Math.min(lastWork, instant) : instant;
    },
    write(time, edge): string {
      const instant = toInstant(time, edge);
      const wallTime = clock.toWallTime(instant);
      return writeDateText(wallTime, wallTime - instant);
    },
    breaks(from, to): Stretch[] {
      const within = { from: Math.max(from, origin - HORIZON), to: Math.min(to, origin + HORIZON) };
      return within.from < within.to ? gaps(work(within), within) : [];
    },
    longestStretches(): LongestStretches {
      if (longest) return longest;
      const { usual, rare } = findLongStretches(rosters[0], origin);
      const spans = rare.map(({ from, to }) => ({ start: toPlanTime(from), end: toPlanTime(to) }));
      return (longest = { usual: usual / unitLength, rare: spans });
    },
  };
}

function requireRules(calendar: Calendar): CalendarRules {
  const { rules, problems } = readCalendar(calendar);
  if (!rules) throw new DuelineError('bad-input', problems.join('\n'));
  return rules;
}

/** Many jobs share a day, so each day's boundaries are worked out once. */
function createResolver(rules: CalendarRules): (date: DateText, edge: Edge) => Instant {
  const known = { start: new Map<number, Instant>(), end: new Map<number, Instant>() };
  return (date, edge) => {
    if (date.hasTimeOfDay) return instantOf(date, rules.clock);
    const day = dayOf(date.wallTime);
    const boundary = known[edge].get(day) ?? dayBoundary(rules, day, edge);
    known[edge].set(day, boundary);
    return boundary;
  };
}

function mirror({ from, to }: Stretch): Stretch {
  return { from: -to, to: -from };
}
