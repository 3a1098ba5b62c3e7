import { withoutNoise } from '../../../base/tidy.ts';
import { cellText } from '../../sheet.ts';
import { readNumberWithEitherMark } from '../../values/read-number.ts';
import { count, quote, type Findings } from '../terms/findings.ts';
import type { JobTable, ReadRow } from './job-table.ts';

const LENGTHS = ['maxDuration', 'minDuration', 'baseDuration', 'resourceEffect'] as const;

/** A percentage done gives the finished quantity, or shortens a job that has no quantity. */
export function applyPercentDone(
  { rows, mapping }: Pick<JobTable, 'rows' | 'mapping'>,
  findings: Findings,
): void {
  const column = mapping.get('percentDone');
  if (!column) return;
  const begun = rows.flatMap((row) => {
    if (row.values.percentDone === undefined) return [];
    const text = cellText(row.cells[column.index]);
    const digits = text.replace(/\s*%$/, '');
    const amount = readNumberWithEitherMark(digits);
    if (amount !== null && amount >= 0)
      return amount > 0 ? { row, amount, hasSign: digits !== text } : [];
    const message = `${quote(text)} is not a percentage.`;
    findings.badCells.push({ row: row.number, target: 'percentDone', message });
    return [];
  });
  // A workbook holds 50% as 0.5.
  const areShares = begun.every(({ amount, hasSign }) => hasSign || amount <= 1);
  let done = 0;
  for (const { row, amount, hasSign } of begun) {
    const { values } = row;
    const share = areShares && !hasSign ? amount : amount / 100;
    if (share >= 1) {
      values.finished = true;
      done++;
    } else if (typeof values.quantity === 'number' && values.quantity > 0) {
      values.finishedQuantity ??= withoutNoise(share * values.quantity);
    } else shorten(row, 1 - share);
  }
  if (begun.length === 0) return;
  findings.notes.push({
    message: `${quote(column.name)} ${progressEffects(begun.length, done)}.`,
    choice: 'ignore',
    target: 'percentDone',
  });
}

function shorten({ values, durationOn = {} }: ReadRow, shareLeft: number): void {
  for (const field of LENGTHS) {
    const length = values[field];
    if (typeof length === 'number') values[field] = withoutNoise(shareLeft * length);
  }
  for (const [machine, length] of Object.entries(durationOn)) {
    if (typeof length === 'number') durationOn[machine] = withoutNoise(shareLeft * length);
  }
}

/** `done` of the jobs that are begun are finished too. */
export function progressEffects(begun: number, done: number): string {
  return [
    ...(begun > done ? [`shortens ${count(begun - done, 'job')}`] : []),
    ...(done > 0 ? [`shows ${count(done, 'job')} to be finished`] : []),
  ].join(', and ');
}
