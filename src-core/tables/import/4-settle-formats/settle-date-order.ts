import { plainText } from '../../values/plain-text.ts';
import { DATE_ORDERS, readDate, type DateOrder } from '../../values/read-date.ts';

interface DateOrderVerdict {
  /** Null where no date depends on the order, or where there is a `doubt`. */
  order: DateOrder | null;
  /** A date that could be read in more than one way, with those readings. */
  doubt: { text: string; readings: string[] } | null;
}

/** The one order in which all dates of a file make sense. One that a header states comes first. */
export function settleDateOrder(texts: readonly string[], stated?: DateOrder): DateOrderVerdict {
  const open = [...new Set(texts)]
    .filter((text) => /^\d\d?[./-] ?\d/.test(plainText(text)))
    .map((text) => ({ text, readings: readingsOf(text) }))
    .filter(({ readings }) => readings.size > 0);
  if (open.length === 0) return { order: null, doubt: null };

  if (stated && open.every(({ text }) => readDate(text, stated) !== null)) {
    return { order: stated, doubt: null };
  }

  const fitting = DATE_ORDERS.filter((order) => open.every(({ readings }) => readings.has(order)));
  // Nobody writes the month first with dots.
  const isDotted = open.every(({ text }) => /^\d+\./.test(plainText(text)));
  if (isDotted && fitting.includes('dmy')) return { order: 'dmy', doubt: null };

  const rivals = fitting.length > 0 && !isDotted ? fitting : DATE_ORDERS;
  for (const { text, readings } of open) {
    const dates = new Set(rivals.flatMap((order) => readings.get(order) ?? []));
    if (dates.size > 1) return { order: null, doubt: { text, readings: [...dates] } };
  }
  // Where no order fits all, the commonest stands, and the odd dates become bad cells.
  const fits = (order: DateOrder): number =>
    open.filter(({ readings }) => readings.has(order)).length;
  return {
    order: rivals.reduce((best, next) => (fits(next) > fits(best) ? next : best)),
    doubt: null,
  };
}

function readingsOf(text: string): Map<DateOrder, string> {
  // A two-digit year comes first only in the shortened ISO form, `27-03-29`.
  const mayLeadWithYear = /^\d\d-\d\d-\d\d(?!\d)/.test(plainText(text));
  const readings = new Map<DateOrder, string>();
  for (const order of DATE_ORDERS) {
    const date = order === 'ymd' && !mayLeadWithYear ? null : readDate(text, order);
    if (date !== null) readings.set(order, date.slice(0, 10));
  }
  return readings;
}
