import { badInput, DuelineError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import type { Shift } from './calendar.ts';
import type { Stretch } from './stretches.ts';
import { DAY, HOUR, MINUTE } from './wall-time.ts';

const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const EXAMPLE = 'Write working hours like "Mon-Fri 06:00-14:00, 14:00-22:00; Sat 08:00-12:00".';

export const AROUND_THE_CLOCK: Shift[] = [{ days: EVERY_DAY, from: '00:00', to: '24:00' }];

/** Reads days followed by their shifts, any number of times. Shifts with no days are daily. */
export function parseWorkingHours(text: string): Shift[] {
  if (/^(24\/7|around the clock)$/i.test(text.trim())) return AROUND_THE_CLOCK;
  const words = text.replace(/\s+/g, ' ').replace(/ ?[-–—] ?/g, '-');
  const shifts: Shift[] = [];
  let days = EVERY_DAY;
  let daysLackHours = false;
  for (const word of words.split(/[ ,;]/).filter(Boolean)) {
    if (/^\d/.test(word)) {
      shifts.push({ days, ...parseHours(word) });
      daysLackHours = false;
    } else {
      const named = parseDays(word);
      const earlier: number[] = daysLackHours ? days : [];
      days = EVERY_DAY.filter((day) => named.includes(day) || earlier.includes(day));
      daysLackHours = true;
    }
    if (shifts.length > LIMITS.shifts) throw refusal(`There are over ${LIMITS.shifts} shifts.`);
  }
  if (daysLackHours) throw refusal(`No hours are given for ${formatDays(days)}.`);
  if (shifts.length === 0) throw refusal('No working hours are given.');
  return shifts;
}

export function formatWorkingHours(shifts: readonly Shift[]): string {
  const worked = shifts.filter((shift) => shift.days.length > 0);
  return [...Map.groupBy(worked, (shift) => formatDays(shift.days))]
    .map(([days, group]) => `${days} ${group.map(({ from, to }) => `${from}-${to}`).join(', ')}`)
    .join('; ');
}

/** A shift's hours in milliseconds after the midnight that begins its day. */
export function shiftHours(shift: Pick<Shift, 'from' | 'to'>): Stretch {
  const from = parseTimeOfDay(shift.from);
  const to = parseTimeOfDay(shift.to);
  if (from === DAY) throw badInput('A shift cannot begin at 24:00. Use 00:00 on the next day.');
  return { from, to: to > from ? to : to + DAY };
}

function parseTimeOfDay(text: string): number {
  const match = /^(\d\d?):([0-5]\d)$/.exec(text.trim());
  const time = match ? +match[1] * HOUR + +match[2] * MINUTE : Infinity;
  if (time > DAY) throw badInput(`"${text}" is not a time of day between 00:00 and 24:00.`);
  return time;
}

function parseHours(word: string): Pick<Shift, 'from' | 'to'> {
  const match = /^(\d\d?)(?:[:.](\d\d))?-(\d\d?)(?:[:.](\d\d))?$/.exec(word);
  if (!match) throw refusal(`"${word}" is not a shift.`);
  const [, fromHour, fromMinute = '00', toHour, toMinute = '00'] = match;
  const hours = {
    from: `${fromHour.padStart(2, '0')}:${fromMinute}`,
    to: `${toHour.padStart(2, '0')}:${toMinute}`,
  };
  shiftHours(hours);
  return hours;
}

function parseDays(word: string): number[] {
  if (word.toLowerCase() === 'daily') return EVERY_DAY;
  const ends = word.split('-').map(parseDay);
  if (ends.length > 2 || ends.includes(0)) {
    throw refusal(`"${word}" is not a day of the week or a range of days.`);
  }
  const [first, last = first] = ends;
  return EVERY_DAY.filter((day) => (day - first + 7) % 7 <= (last - first + 7) % 7);
}

/** 0 where the name is no day's. */
function parseDay(name: string): number {
  if (name.length < 2) return 0;
  return DAY_NAMES.findIndex((day) => day.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

function formatDays(days: readonly number[]): string {
  const name = (day: number): string => DAY_NAMES[day - 1].slice(0, 3);
  return EVERY_DAY.filter((day) => days.includes(day) && !days.includes(day - 1))
    .map((first) => {
      let last = first;
      while (days.includes(last + 1)) last += 1;
      return last === first ? name(first) : `${name(first)}-${name(last)}`;
    })
    .join(',');
}

function refusal(reason: string): DuelineError {
  return badInput(`${reason} ${EXAMPLE}`);
}
