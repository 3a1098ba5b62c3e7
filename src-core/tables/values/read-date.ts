import { DAY } from '../../calendar/wall-time.ts';
import { isWeekdayName, monthNamed } from './month-names.ts';
import { foldText } from './plain-text.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const LONGEST_DATE = 70;
const TIME_OF_DAY =
  /(?:t|,? (?:at |um |(?:o )?godz\.? ?)?)(?<hour>\d{1,2})(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?| uhr)?(?: ?(?<offset>z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?))?$/;
/** `08:00-10:00` is a delivery window. A program that means an offset writes `T` or the seconds. */
const WINDOW = / \d\d?:\d\d ?-\d\d(?::\d\d)?$/;

/**
 * Reads a date, with or without a time of day, as ISO 8601. `order` matters only where the text
 * leaves it open. Null where the text is no date in that order.
 */
export function readDate(text: string, order: DateOrder): string | null {
  if (text.length > LONGEST_DATE) return null;
  // After a whole date, `14.30` can only be a time of day.
  const folded = foldText(text).replace(/(?<=\d{4},? \d\d?)\.(?=\d\d(?: uhr)?$)/, ':');
  if (WINDOW.test(folded)) return null;
  const clock = TIME_OF_DAY.exec(folded);
  const day = readDay(folded.slice(0, clock?.index), order);
  const time = clock?.groups ? readTimeOfDay(clock.groups) : '';
  if (day === null || time === null) return null;
  return time.startsWith('T24') ? `${dayAfter(day)}T00${time.slice(3)}` : day + time;
}

/** Reads a time of day that stands alone, such as `14:30`, `2 PM` or `1430`, as `T14:30`. */
export function readClockTime(text: string): string | null {
  if (text.length > LONGEST_DATE) return null;
  const spelled = foldText(text)
    .replace(/^(\d\d)(\d\d)(\d\d)?$/, (_, ...parts: string[]) =>
      parts.slice(0, 3).filter(Boolean).join(':'),
    )
    .replace(/^(\d\d?)(?:\.(\d\d))? uhr$/, (_, hour: string, minute = '00') => `${hour}:${minute}`);
  if (WINDOW.test(` ${spelled}`)) return null;
  const clock = TIME_OF_DAY.exec(` ${spelled}`);
  return clock?.index === 0 && clock.groups ? readTimeOfDay(clock.groups) : null;
}

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + DAY).toISOString().slice(0, 10);
}

function readDay(text: string, order: DateOrder): string | null {
  const compact = /^((?:19|2[01])\d\d)(\d\d)(\d\d)$/.exec(text);
  if (compact) return isoDay(compact[1], compact[2], compact[3]);

  const parts = dayParts(text);
  if (parts.length !== 3) return null;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return isoDay(first, second, third);
  if (monthNamed(first) > 0) return isoDay(third, first, second);
  if (monthNamed(second) > 0) return isoDay(third, second, first);
  if (order === 'ymd') return isoDay(first, second, third);
  return order === 'dmy' ? isoDay(third, second, first) : isoDay(third, first, second);
}

function dayParts(text: string): string[] {
  const digitsOnly = /^(\d+)([./-]) ?(\d+)\2 ?(\d+)(?:\.| ?r\.?)?$/.exec(text);
  if (digitsOnly) return [digitsOnly[1], digitsOnly[3], digitsOnly[4]];
  // Without a word in it, anything else is a number such as `1 200,50`.
  if (!/[a-z年]/.test(text)) return [];
  const parts = text
    .replace(/(?<=\d)(?:st|nd|rd|th|er|º| ?r\.?$)|-feira|(?:星期|周).$/g, '')
    .replace(/^(\d+)([a-z]{3})(\d+)$/, '$1 $2 $3')
    .split(/[ ,./年月日-]+/)
    .filter((part) => !['', 'de', 'del'].includes(part));
  // Only its place tells a weekday from a month: `mar` is Tuesday in Spanish, and March.
  if (parts.length === 4 && isWeekdayName(parts[0])) return parts.slice(1);
  return parts.length === 4 && isWeekdayName(parts[3]) ? parts.slice(0, 3) : parts;
}

function isoDay(yearText: string, monthText: string, dayText: string): string | null {
  if (!/^(?:\d\d|[12]\d{3})$/.test(yearText) || !/^\d\d?$/.test(dayText)) return null;
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const month = /^\d\d?$/.test(monthText) ? Number(monthText) : monthNamed(monthText);
  const date = new Date(Date.UTC(year, month - 1, Number(dayText)));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(dayText);
  return exists ? date.toISOString().slice(0, 10) : null;
}

function readTimeOfDay(parts: Partial<Record<string, string>>): string | null {
  const { minute = '00', second = '00', half, offset } = parts;
  const hourShown = Number(parts.hour);
  if (half && (hourShown < 1 || hourShown > 12)) return null;
  const hour = half ? (hourShown % 12) + (half === 'p' ? 12 : 0) : hourShown;
  const isEndOfDay = hour === 24 && minute === '00' && second === '00';
  if ((hour > 23 && !isEndOfDay) || Number(minute) > 59 || Number(second) > 59) return null;
  const fraction = parts.fraction?.replace(/0+$/, '');
  const seconds = fraction ? `:${second}.${fraction}` : second === '00' ? '' : `:${second}`;
  const zone = offset ? readOffset(offset) : '';
  return zone === null ? null : `T${String(hour).padStart(2, '0')}:${minute}${seconds}${zone}`;
}

function readOffset(text: string): string | null {
  const parts = /([+-])(\d\d):?(\d\d)?/.exec(text);
  if (!parts) return 'Z';
  const [, sign, hours, minutes = '00'] = parts;
  return Number(hours) < 24 && Number(minutes) < 60 ? `${sign}${hours}:${minutes}` : null;
}

export function isDateInSomeOrder(text: string): boolean {
  return DATE_ORDERS.some((order) => readDate(text, order) !== null);
}
