import { FIELDS } from '../model/fields.ts';
import type { Cell, JobField } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';
import type { Calendar } from '../calendar/calendar.ts';
import { dateOrderOf, decimalMarkOf } from './values/locale-habits.ts';
import { readDate } from './values/read-date.ts';
import { readDuration } from './values/read-duration.ts';
import { readNumber, type DecimalMark } from './values/read-number.ts';
import { readYesNo } from './values/read-yes-no.ts';
import type { TimeScale } from './values/time-unit.ts';

export interface TypingContext {
  locale: string;
  calendar: Calendar | null;
}

/**
 * Reads what the planner typed or pasted into one cell; their locale settles `1.234` and
 * `01/02/2027`. Text that cannot be read comes back as typed, for `checkJob` to report.
 */
export function parseCell(text: string, field: JobField, context: TypingContext): Cell {
  const typed = text.trim().slice(0, LIMITS.textLength);
  const { kind } = FIELDS[field];
  if (typed === '') return field === 'id' ? '' : undefined;
  if (kind === 'text') return typed;
  if (kind === 'yes-no') return (readYesNo(typed) ?? typed) || undefined;
  if (kind === 'time' && context.calendar) return parseDate(typed, context.locale) ?? typed;
  if (/^-?\d{1,15}$/.test(typed)) return Number(typed) || 0;

  // Plain numbers have no unit, so `90 min` means nothing among them.
  const scale: TimeScale | null = kind === 'duration' ? context.calendar : null;
  const read = (mark: DecimalMark): number | null =>
    readNumber(typed, mark) ?? (scale && readDuration(typed, mark, scale));
  const point = read('point');
  const comma = read('comma');
  if (point === null || comma === null || point === comma) return point ?? comma ?? typed;
  return decimalMarkOf(context.locale) === 'point' ? point : comma;
}

function parseDate(text: string, locale: string): string | null {
  const dayFirst = readDate(text, 'dmy');
  if (dayFirst !== null && dayFirst === readDate(text, 'mdy')) return dayFirst;
  const order = dateOrderOf(locale);
  return readDate(text, order === 'mdy' && /^\d+\./.test(text) ? 'dmy' : order);
}
