import type { CalendarRules } from './read-calendar.ts';
import { clip, merge, subtract, type Stretch } from './stretches.ts';
import { DAY, dayOf, weekdayOf, type Day } from './wall-time.ts';
import type { Edge } from './working-time.ts';
import type { Instant } from './plan-time.ts';

/** When the machine works within a stretch of time. Overtime beats a holiday, and maintenance beats both. */
export function workWithin(rules: CalendarRules, within: Stretch): Stretch[] {
  const shifts: Stretch[] = [];
  // The margin allows for the zone's offset and for overnight shifts.
  for (let day = dayOf(within.from) - 2; day <= dayOf(within.to) + 1; day++) {
    shifts.push(...shiftsOn(rules, day));
  }
  const regular = subtract(clip(merge(shifts), within), rules.hoursOff);
  return subtract(merge([...regular, ...clip(rules.overtime, within)]), rules.maintenance);
}

/** Where a day's work begins or ends. That is midnight, unless a night shift runs past it. */
export function dayBoundary(rules: CalendarRules, day: Day, edge: Edge): Instant {
  if (edge === 'start') {
    const starts = workBegunOn(rules, day).map((work) => work.from);
    return Math.min(dayBoundary(rules, day - 1, 'end'), ...starts);
  }
  const ends = workBegunOn(rules, day).map((work) => work.to);
  return Math.max(rules.clock.toInstant((day + 1) * DAY), ...ends);
}

function shiftsOn({ week, daysOff, clock }: CalendarRules, day: Day): Stretch[] {
  if (clip(daysOff, { from: day, to: day + 1 }).length > 0) return [];
  return week[weekdayOf(day) - 1].map(({ from, to }) => ({
    from: clock.toInstant(day * DAY + from),
    to: clock.toInstant(day * DAY + to),
  }));
}

/** Overtime counts as one of the day's shifts, unless it goes on for longer than a day. */
function workBegunOn(rules: CalendarRules, day: Day): Stretch[] {
  const midnight = rules.clock.toInstant(day * DAY);
  const nextMidnight = rules.clock.toInstant((day + 1) * DAY);
  const overtime = clip(rules.overtime, { from: midnight - 1, to: nextMidnight + DAY }).filter(
    ({ from, to }) => from >= midnight && from < nextMidnight && to - from <= DAY,
  );
  return [...shiftsOn(rules, day), ...overtime];
}
