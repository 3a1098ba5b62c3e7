import { DuelineError } from '../../../base/errors.ts';
import { LIMITS } from '../../../base/limits.ts';
import type { CalendarException } from '../../../calendar/calendar.ts';
import { parseDateText } from '../../../calendar/wall-time.ts';
import { quote } from '../terms/findings.ts';

const BETWEEN = /\s*[;\n]\s*(?=(?:holiday|maintenance|overtime) \d)/i;
const ONE =
  /^(holiday|maintenance|overtime) (\S+?(?: \d\d:[\d:]+(?=\.\.))?)(?:\.\.(\S*(?: \d\d:[\d:]+)?))?(?: (.*))?$/is;
/** Hours that were written in another way, and would leave the exception a whole day long. */
const STRAY_HOURS = /^\d\d?:\d\d/;

/** A machine's exceptions in one cell. */
export function writeExceptions(exceptions: readonly CalendarException[]): string {
  return exceptions
    .map(({ kind, from, to, name }) =>
      `${kind} ${from}${to === from ? '' : `..${to}`} ${name}`.trim(),
    )
    .join('; ');
}

export function readExceptions(text: string): CalendarException[] {
  const parts = text.split(BETWEEN);
  if (parts.length > LIMITS.calendarExceptions)
    throw new DuelineError('bad-input', `The limit is ${LIMITS.calendarExceptions} exceptions.`);
  return parts.map((part) => {
    const [, kind, from, to = from, name = ''] = ONE.exec(part) ?? [];
    const hasStrayHours = STRAY_HOURS.test(name) && !to.includes(':');
    if (!kind || hasStrayHours || name.length > LIMITS.textLength) {
      throw new DuelineError(
        'bad-input',
        `${quote(part)} is not an exception. Write them like "holiday 2027-03-26; maintenance 2027-03-29T06:00..2027-03-29T10:00 New die".`,
      );
    }
    for (const date of [from, to || from]) parseDateText(date);
    return { name, kind: kind.toLowerCase() as CalendarException['kind'], from, to };
  });
}
