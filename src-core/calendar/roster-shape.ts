import { gcd } from '../base/gcd.ts';
import type { Instant } from './plan-time.ts';
import type { CalendarRules } from './read-calendar.ts';
import { workWithin } from './roster.ts';
import { merge, type Stretch } from './stretches.ts';
import { DAY, MINUTE } from './wall-time.ts';

const WEEK = 7 * DAY;

/** Shifts and zones go by whole minutes, but the plan start and the exceptions need not. */
export function findGrain(rosters: readonly CalendarRules[], origin: Instant): number {
  return rosters
    .flatMap(({ hoursOff, overtime, maintenance }) => [...hoursOff, ...overtime, ...maintenance])
    .reduce((grain, { from, to }) => gcd(gcd(grain, from), to), gcd(MINUTE, origin));
}

/** In milliseconds: the longest unbroken work of an ordinary week, and any longer that overtime makes after `origin`. */
export function findLongStretches(
  rules: CalendarRules,
  origin: Instant,
): { usual: number; rare: Stretch[] } {
  const twoWeeks = merge(
    [...rules.week, ...rules.week].flatMap((shifts, day) =>
      shifts.map(({ from, to }) => ({ from: day * DAY + from, to: day * DAY + to })),
    ),
  );
  const usual = Math.max(0, ...twoWeeks.map(({ from, to }) => to - from));
  if (usual > WEEK) return { usual: Infinity, rare: [] };
  const nearOvertime = merge(
    rules.overtime.map(({ from, to }) => ({ from: Math.max(origin, from - WEEK), to: to + WEEK })),
  );
  const rare = nearOvertime.flatMap((within) => workWithin(rules, within));
  return { usual, rare: rare.filter(({ from, to }) => to - from > usual) };
}
