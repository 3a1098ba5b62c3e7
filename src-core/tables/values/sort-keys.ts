import { DATE_ORDERS, readDate, type DateOrder } from './read-date.ts';
import { readNumber } from './read-number.ts';

/**
 * How a column of text sorts: a date by its moment, a number by its size, and the rest as it is.
 * The order of day and month, and the decimal mark, are those that read most of the column.
 */
export function sortKeys(
  cells: readonly string[],
  usual: DateOrder = 'dmy',
): Map<string, number | string> {
  const texts = [...new Set(cells)].filter((text) => /\d/.test(text));
  const bestOf = <Way>(ways: readonly Way[], score: (way: Way) => number): Way =>
    ways
      .map((way) => ({ way, score: score(way) }))
      .reduce((best, next) => (next.score > best.score ? next : best)).way;
  const mark = bestOf(
    ['point', 'comma'] as const,
    (each) => texts.filter((text) => readNumber(text, each) !== null).length,
  );
  const keys = new Map<string, number | string>();
  const others = texts.filter((text) => {
    const amount = readNumber(text.replace(/\s*%$/, ''), mark);
    if (amount !== null) keys.set(text, amount);
    return amount === null;
  });
  // Dots mean day first everywhere.
  const likeliest = others.some((text) => text.includes('/')) ? usual : 'dmy';
  const order = bestOf(
    [...new Set([likeliest, ...DATE_ORDERS])],
    (each) => others.filter((text) => readDate(text, each) !== null).length,
  );
  for (const text of others) {
    const date = readDate(text, order);
    if (date !== null) keys.set(text, date);
  }
  return keys;
}
