import { LIMITS } from '../../../base/limits.ts';
import { withoutNoise } from '../../../base/tidy.ts';
import { DAY, MINUTE, parseDateText } from '../../../calendar/wall-time.ts';
import { readDuration } from '../../values/read-duration.ts';
import { readNumberWithEitherMark } from '../../values/read-number.ts';
import { convertTime } from '../../values/time-unit.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import type { JobTable } from './job-table.ts';

const WEEKEND = [0, 6];
const LONGEST_LEAD = 366 * LIMITS.calendarYears;

/** Gives each job that has no due date the one that its order date and its days to deliver make. */
export function deriveDueDates(
  { rows, mapping, fill, scale }: Pick<JobTable, 'rows' | 'mapping' | 'fill' | 'scale'>,
  findings: Findings,
): void {
  const column = mapping.get('leadTime');
  if (!column && fill.leadTime === undefined) return;
  const words = readWords(column?.header ?? '');
  const unit = column?.unit ?? 'days';
  const countsWeeks = hasSense(words, 'weeks') && !column?.unit;
  const skipsWeekends = hasSense(words, 'workdays') && unit === 'days';
  const inDays = { unit: 'days', hoursPerDay: 24 } as const;
  const daysIn = (text: string): number | null => {
    const amount = readNumberWithEitherMark(text);
    return amount === null
      ? readDuration(text, 'point', inDays)
      : convertTime(amount, unit, inDays) * (countsWeeks ? 7 : 1);
  };

  for (const { number, values } of rows) {
    const [ordered, lead] = [values.orderDate ?? fill.orderDate, values.leadTime ?? fill.leadTime];
    if (values.due !== undefined || lead === undefined) continue;
    const days = daysIn(String(lead));
    if (days === null || days < 0 || days > LONGEST_LEAD) {
      findings.badCells.push({
        row: number,
        target: 'leadTime',
        message: `${quote(String(lead))} is not a number of days.`,
      });
    } else if (typeof ordered === 'string') {
      const keepsTimeOfDay = !Number.isInteger(days) || (unit !== 'days' && ordered.includes('T'));
      const due = timeAfter(ordered, days, skipsWeekends);
      // A date alone means the end of that day's work.
      values.due = keepsTimeOfDay ? due : due.slice(0, 10);
    } else if (typeof ordered === 'number') {
      const length = convertTime(days, 'days', { ...inDays, unit });
      values.due = withoutNoise(ordered + convertTime(length, unit, scale));
    } else
      findings.badCells.push({
        row: number,
        target: 'orderDate',
        message: 'The days to deliver need an order date.',
      });
  }
  const counted = countsWeeks
    ? 'weeks'
    : skipsWeekends
      ? 'days from Monday to Friday'
      : `calendar ${unit}`;
  const [date, lead] = [mapping.get('orderDate'), column].map((each) => each && quote(each.name));
  const message = `Each due date is ${date ?? fill.orderDate ?? 'the order date'} plus ${lead ?? fill.leadTime}, in ${counted}.`;
  findings.notes.push({ message, choice: 'units', target: 'leadTime' });
}

function timeAfter(ordered: string, days: number, skipsWeekends: boolean): string {
  let time = parseDateText(ordered).wallTime;
  for (let left = days; left > 0; left--) {
    time += Math.round((Math.min(1, left) * DAY) / MINUTE) * MINUTE;
    while (skipsWeekends && WEEKEND.includes(new Date(time).getUTCDay())) time += DAY;
  }
  return new Date(time).toISOString().slice(0, 16) + (/T.*?(Z|[+-].*)$/.exec(ordered)?.[1] ?? '');
}
