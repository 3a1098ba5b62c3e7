import { DuelineError } from '../base/errors.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** What a clock on the wall shows, as milliseconds since it showed midnight on 1 January 1970. */
export type WallTime = number;

/** A date, counted in days since 1 January 1970. */
export type Day = number;

export interface DateText {
  wallTime: WallTime;
  hasTimeOfDay: boolean;
  /** Milliseconds ahead of UTC, where the text says. */
  offset: number | null;
}

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+-]\d\d(?::?\d\d(?::\d\d)?)?)?)?$/i;
const FIRST_YEAR = 1000;

export function dayOf(wallTime: WallTime): Day {
  return Math.floor(wallTime / DAY);
}

/** 1 is Monday, 7 is Sunday. */
export function weekdayOf(day: Day): number {
  return (((day % 7) + 10) % 7) + 1;
}

/** Temporal reads the same text, but its polyfill is too slow for every cell at every edit. */
export function parseDateText(text: string): DateText {
  const match = ISO_DATE.exec(text.trim());
  if (!match) throw refusal(text, 'is not a date. Write it as 2027-03-29 or 2027-03-29T08:00');
  const [, year, month, day, hour, minute = '0', second = '0', fraction = '0', offset] = match;

  const midnight = Date.UTC(+year, +month - 1, +day);
  if (+year < FIRST_YEAR || new Date(midnight).getUTCMonth() !== +month - 1) {
    throw refusal(text, 'is not a day in the calendar');
  }
  const timeOfDay =
    +(hour ?? 0) * HOUR + +minute * MINUTE + Math.round(1000 * Number(`${second}.${fraction}`));
  if (+minute > 59 || +second > 59 || timeOfDay > DAY) {
    throw refusal(text, 'has a time of day that no clock shows');
  }
  return {
    wallTime: midnight + timeOfDay,
    hasTimeOfDay: hour !== undefined,
    offset: offset === undefined ? null : parseOffset(offset, text),
  };
}

export function writeDateText(wallTime: WallTime, offset: number): string {
  const dateAndTime = new Date(wallTime).toISOString().replace(/(\.000)?Z$/, '');
  const size = new Date(Math.abs(offset)).toISOString().slice(11, offset % MINUTE ? 19 : 16);
  return `${dateAndTime}${offset < 0 ? '-' : '+'}${size}`;
}

function parseOffset(offset: string, text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g)?.map(Number) ?? [];
  if (hours > 23 || minutes > 59 || seconds > 59) {
    throw refusal(text, 'has an offset from UTC that no time zone has');
  }
  const size = hours * HOUR + minutes * MINUTE + seconds * 1000;
  return offset.startsWith('-') ? -size : size;
}

function refusal(text: string, reason: string): DuelineError {
  return new DuelineError('bad-input', `"${text}" ${reason}.`);
}
