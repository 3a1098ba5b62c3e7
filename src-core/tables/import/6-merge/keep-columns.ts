import { LIMITS } from '../../../base/limits.ts';
import { total } from '../../../base/tidy.ts';
import { DESCRIBING_FIELDS, ownCell } from '../../../model/own-columns.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import { cellText, isEmptyCell } from '../../sheet.ts';
import type { Column } from '../1-find-table/table.ts';
import { freeColumns } from '../2-map-columns/mapping.ts';
import { isOwnExport, nameBeforeExport, resultColumns } from '../2-map-columns/own-export.ts';
import type { JobTable } from '../5-read-rows/job-table.ts';
import { listSome, quote, type Findings } from '../terms/findings.ts';
import { chooseShown, type NewColumn } from './choose-shown.ts';
import type { Destination } from './destination.ts';

/** The columns that are not read, as far as the limits leave room. No file is refused for them. */
export function columnsToKeep(
  { table, mapping, rows, ownDurations }: JobTable,
  { input, mode }: Destination,
  findings: Findings,
): Column[] {
  const results = resultColumns(table);
  const isExport = isOwnExport(table);
  const unread = freeColumns(table, mapping)
    .filter(
      (column) =>
        !results.includes(column) &&
        !ownDurations.some(({ index }) => index === column.index) &&
        rows.some(({ cells }) => !isEmptyCell(cells[column.index])),
    )
    .map((column) => ({
      ...column,
      name: safeName(isExport ? nameBeforeExport(column.name) : column.name),
    }));

  const isReplaced = (name: string): boolean =>
    mode !== 'add' && unread.some((column) => column.name === name);
  const staying = (input.columns ?? []).filter(
    ({ name }) => !unread.some((column) => column.name === name),
  );
  const held = (input.columns ?? [])
    .filter(({ name }) => !isReplaced(name))
    .flatMap((column) =>
      input.jobs.map((job) => String(ownCell(job, column)).length + column.name.length),
    );
  let room = LIMITS.detailCharacters - total(held);
  const cut: string[] = [];
  const kept = unread
    .slice(0, Math.max(0, LIMITS.ownColumns - staying.length - DESCRIBING_FIELDS.length))
    .filter(({ index, name }) => {
      const lengths = rows.map(({ cells }) => cellText(cells[index]).length).filter(Boolean);
      if (lengths.some((length) => length > LIMITS.detailLength)) cut.push(quote(name));
      room -= total(lengths.map((length) => name.length + Math.min(length, LIMITS.detailLength)));
      return room >= 0;
    });

  const names = (columns: readonly Column[]): string =>
    listSome(
      columns.map(({ name }) => quote(name)),
      40,
    );
  if (kept.length > 0)
    findings.notes.push({
      message: `Kept with each job, as text: ${names(kept)}.`,
      choice: 'columns',
    });
  if (kept.length < unread.length) {
    findings.notes.push({
      message: `Not kept, as the limit on your own columns is reached: ${names(unread.slice(kept.length))}.`,
    });
  }
  if (cut.length > 0)
    findings.notes.push({
      message: `Cells in ${listSome(cut, 5)} are cut to ${LIMITS.detailLength} characters.`,
    });
  return kept;
}

/** The file's own columns in their order, with those that describe a job through one of its fields. */
export function incomingColumns(
  { table, mapping }: JobTable,
  kept: readonly Column[],
): NewColumn[] {
  const described = DESCRIBING_FIELDS.flatMap((field) => {
    const column = mapping.get(field);
    return column
      ? {
          ...column,
          name: safeName(isOwnExport(table) ? nameBeforeExport(column.name) : column.name),
          field,
        }
      : [];
  });
  return [...kept, ...described]
    .sort((a, b) => a.index - b.index)
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at)
    .map(
      (column) =>
        ('field' in column
          ? { name: column.name, field: column.field }
          : { name: column.name }) as NewColumn,
    );
}

/**
 * Lists the columns of a file whose cells are already in the jobs' `details`, or in the field that
 * a column names. A known column keeps its place and stays shown or hidden, a first choice is made
 * among the new ones, and a column that is empty for every job goes.
 */
export function withOwnColumns(
  input: ScenarioInput,
  incoming: readonly NewColumn[],
): ScenarioInput {
  const { columns: listed = [], ...rest } = input;
  const isInUse = (column: NewColumn): boolean =>
    input.jobs.some((job) => ownCell(job, column) !== '');
  const isSame = (a: NewColumn, b: NewColumn): boolean =>
    a.field === b.field && (a.field !== undefined || a.name === b.name);
  const known = listed.filter(isInUse);
  const added = incoming.filter(
    (column) => !known.some((other) => isSame(column, other)) && isInUse(column),
  );
  const all = [...known, ...chooseShown(added, known, input.jobs)];
  // A header that is now read as a field may be that of a column of text from an earlier file.
  const columns = all.filter(
    ({ name, field }) => !field || !all.some((other) => other.name === name && !other.field),
  );
  return columns.length > 0 ? { ...rest, columns } : rest;
}

function safeName(name: string): string {
  return name === '__proto__' ? 'proto' : name.slice(-LIMITS.textLength);
}
