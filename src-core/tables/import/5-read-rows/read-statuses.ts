import { nameKey } from '../../../model/by-name.ts';
import { cellText } from '../../sheet.ts';
import { readStatus } from '../../values/read-status.ts';
import { readYesNo } from '../../values/read-yes-no.ts';
import { findColumn } from '../1-find-table/table.ts';
import type { Guessing, Mapping } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { count, listSome, quote, type Finding, type Findings } from '../terms/findings.ts';
import { STATUS_FIELDS } from '../terms/targets.ts';
import type { JobTable, ReadRow, StatusValue } from './job-table.ts';
import { progressEffects } from './read-progress.ts';

const LEFT_OUT = { finished: 'finished', cancelled: 'cancelled', held: 'on hold' } as const;

/** Marks each row as its status says. A value that is not known leaves the order open. */
export function readStatuses(
  read: Pick<JobTable, 'table' | 'rows' | 'mapping' | 'fill'>,
  choices: ImportChoices,
  { canAsk }: Guessing,
  findings: Findings,
): StatusValue[] {
  const { table, rows, mapping, fill } = read;
  const column = mapping.get('status');
  // A command that picks the orders on hold by name wants them planned.
  const picked = (canAsk ? [] : (choices.filters ?? []))
    .filter((filter) => !filter.isNot && findColumn(table, filter.column)?.index === column?.index)
    .flatMap(({ values }) => values.map((value) => ({ value, meaning: 'open' as const })));
  const chosen = new Map(
    [...picked, ...(choices.statuses ?? [])].map(({ value, meaning }) => [nameKey(value), meaning]),
  );
  const valueOf = ({ values }: ReadRow): string => String(values.status ?? fill.status ?? '');
  const groups = Map.groupBy(rows.filter(valueOf), (row) => nameKey(valueOf(row)));
  const unknown: string[] = [];
  const statuses = [...groups].map(([key, group]): StatusValue => {
    const value = valueOf(group[0]);
    const known = chosen.get(key) ?? readStatus(value);
    if (!known) unknown.push(quote(value));
    const meaning = known ?? 'open';
    if (meaning !== 'open') for (const { values } of group) values[STATUS_FIELDS[meaning]] = true;
    return { value, meaning, rowCount: group.length };
  });

  const closed = statuses.flatMap(({ value, meaning, rowCount }) =>
    meaning === 'open' ? [] : `${rowCount} ${LEFT_OUT[meaning]} (${quote(value)})`,
  );
  const name = column ? quote(column.name) : 'Status';
  if (closed.length > 0) {
    findings.notes.push({
      message: `By ${name}, these stay out of the plan: ${listSome(closed, 8)}.`,
      choice: 'ignore',
      target: 'status',
    });
  }
  if (unknown.length > 0) {
    findings.notes.push({
      message: `Not known in ${name}, and so planned: ${listSome(unknown, 8)}.`,
      choice: 'statuses',
    });
  }
  return statuses;
}

/** What keeps jobs out of the plan, or shortens them, other than a status. */
export function describeProgress(rows: readonly ReadRow[], mapping: Mapping): Finding[] {
  const notes: Finding[] = [];
  for (const target of ['finished', 'cancelled', 'onHold'] as const) {
    const column = mapping.get(target);
    const marked = column
      ? rows.filter(({ cells }) => readYesNo(cellText(cells[column.index]))).length
      : 0;
    if (!column?.isGuess || marked === 0) continue;
    notes.push({
      message: `${quote(column.name)} keeps ${count(marked, 'job')} out of the plan.`,
      choice: 'ignore',
      target,
    });
  }
  const target = mapping.has('finishedQuantity') ? 'finishedQuantity' : 'remainingQuantity';
  const begun = rows.filter(({ values }) => Number(values.finishedQuantity) > 0);
  const done = begun.filter(
    ({ values }) => Number(values.finishedQuantity) >= Number(values.quantity),
  ).length;
  const column = mapping.get(target);
  if (column && begun.length > 0)
    notes.push({
      message: `${quote(column.name)} ${progressEffects(begun.length, done)}.`,
      choice: 'ignore',
      target,
    });
  return notes;
}
