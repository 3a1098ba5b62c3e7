import { LIMITS } from '../../../base/limits.ts';
import type { ReadRow } from '../5-read-rows/job-table.ts';
import { listSome, quote, type Findings } from '../terms/findings.ts';

/**
 * Gives every row an id of its own. Rows that share an order number stay separate jobs: the second
 * becomes `A-17 (2)`. With no column of ids, the rows are numbered.
 */
export function nameJobs(
  rows: readonly ReadRow[],
  hasIds: boolean,
  takenIds: readonly string[],
  findings: Findings,
): void {
  const taken = new Set(takenIds);
  if (!hasIds) {
    const message = 'No column was recognised as Job, so the jobs are numbered.';
    if (rows.length > 0) findings.notes.push({ message, choice: 'columns', target: 'id' });
    let number = takenIds.length;
    for (const { values } of rows) {
      do number += 1;
      while (taken.has(String(number)));
      values.id = String(number);
    }
    return;
  }
  const typed = new Set(rows.map(({ values }) => values.id));
  const copies = new Map<string, number>();
  for (const { values } of rows) {
    if (typeof values.id !== 'string') continue;
    const original = values.id;
    let id = original;
    while (taken.has(id) || (id !== original && typed.has(id))) {
      const copy = (copies.get(original) ?? 1) + 1;
      copies.set(original, copy);
      id = `${original.slice(0, LIMITS.textLength - 10)} (${copy})`;
    }
    taken.add(id);
    values.id = id;
  }
  if (copies.size > 0) {
    const ids = listSome([...copies.keys()].map(quote), 5);
    findings.notes.push({
      message: `Used more than once: ${ids}. Each stays a job of its own, with (2), (3) and so on after its name.`,
    });
  }
}
