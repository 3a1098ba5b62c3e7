import type { JobRow } from '../../../model/job.ts';
import { ownCell } from '../../../model/own-columns.ts';
import type { OwnColumn } from '../../../model/scenario.ts';
import { hasSense, readWords, type WordSense } from '../terms/header-senses.ts';

export type NewColumn = Omit<OwnColumn, 'shown'>;

/** With more, the plan's own columns no longer fit a laptop's screen or a printed page. */
const MOST_SHOWN = 4;
const ROWS_SAMPLED = 200;

/** For whom a job is, and what it makes. */
const WANTED: readonly WordSense[] = ['customer', 'product', 'description'];

/** The product and the quantity, then for whom and what, and failing those the first columns of words that tell jobs apart. */
export function chooseShown(
  added: readonly NewColumn[],
  known: readonly OwnColumn[],
  jobs: readonly JobRow[],
): OwnColumn[] {
  const sample = jobs.filter((_, index) => index % Math.ceil(jobs.length / ROWS_SAMPLED) === 0);
  const texts = added.filter(({ field }) => !field);
  const wordy = texts.filter((column) => {
    const cells = sample
      .map((job) => String(ownCell(job, column)))
      .filter((text) => /\p{L}{2}/u.test(text));
    return cells.length > sample.length / 2 && new Set(cells).size > 1;
  });
  const all = [...known, ...added];
  const named = WANTED.flatMap((sense) => {
    const fits = ({ name }: NewColumn): boolean => hasSense(readWords(name), sense);
    const isCovered =
      known.some(fits) || (sense === 'product' && all.some(({ field }) => field === 'product'));
    // A customer's name says more than a customer's number.
    return isCovered ? [] : (wordy.find(fits) ?? texts.find(fits) ?? []);
  });
  const isDescribed =
    named.length > 0 || known.length > 0 || added.some(({ field }) => field === 'product');
  const room = Math.max(0, MOST_SHOWN - known.filter(({ shown }) => shown).length);
  const chosen = [
    ...new Set([
      ...added.filter(({ field }) => field),
      ...(isDescribed ? named : wordy.slice(0, 2)),
    ]),
  ].slice(0, room);
  return added.map((column) => ({ ...column, shown: chosen.includes(column) }));
}
