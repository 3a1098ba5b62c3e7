import { LIMITS } from '../../../base/limits.ts';
import { FIELDS, isField, type JobField } from '../../../model/fields.ts';
import type { JobRow } from '../../../model/job.ts';
import { ownCell } from '../../../model/own-columns.ts';
import { durationOn, withDurationOn, type OwnDuration } from '../../../model/own-durations.ts';
import { cellText } from '../../sheet.ts';
import type { Column } from '../1-find-table/table.ts';
import type { ReadRow, Value } from '../5-read-rows/job-table.ts';

/** A field's key, a colon and the name of one of the planner's own columns, or an @ and a machine's. */
export type CellName = JobField | `:${string}` | `@${string}`;
export type CellValue = Value | undefined;

export function cellOf(job: JobRow, name: CellName): CellValue {
  if (name.startsWith('@')) return durationOn(job, name.slice(1));
  const value = isField(name) ? job[name] : ownCell(job, { name: name.slice(1) });
  return value === '' || value === false ? undefined : value;
}

export function cellLabel(name: CellName): string {
  if (name.startsWith('@')) return `Duration on ${name.slice(1)}`;
  return isField(name) ? FIELDS[name].label : name.slice(1);
}

export function withCells(job: JobRow, cells: readonly (readonly [CellName, CellValue])[]): JobRow {
  if (cells.length === 0) return job;
  const { details = {}, ...fields } = cells
    .filter(([name]) => name.startsWith('@'))
    .reduce((row, [name, value]) => withDurationOn(row, name.slice(1), value as OwnDuration), job);
  const [own, known] = [
    new Map<string, unknown>(Object.entries(details)),
    new Map<string, unknown>(Object.entries(fields)),
  ];
  for (const [name, value] of cells.filter(([each]) => !each.startsWith('@'))) {
    const [place, key] = isField(name) ? [known, name] : [own, name.slice(1)];
    if (value === undefined) place.delete(key);
    else place.set(key, value);
  }
  return {
    ...Object.fromEntries(known),
    ...(own.size > 0 && { details: Object.fromEntries(own) }),
  } as JobRow;
}

/** A row as a job with no key yet. Where merged rows differ, a cell of text lists all their values. */
export function jobOfRow(row: ReadRow, ownColumns: readonly Column[]): JobRow {
  const fields = Object.entries(row.values).filter(
    ([name, value]) => isField(name) && value !== false,
  );
  const details: Record<string, string> = {};
  for (const { index, name } of ownColumns) {
    const text = row.repeats
      ? [...new Set([row, ...row.repeats].map(({ cells }) => cellText(cells[index])))]
          .filter(Boolean)
          .join(', ')
      : cellText(row.cells[index]);
    if (text !== '') details[name] = text.slice(0, LIMITS.detailLength);
  }
  return {
    key: 0,
    id: '',
    ...Object.fromEntries(fields),
    ...(Object.keys(details).length > 0 && { details }),
    ...(row.durationOn && { durationOn: row.durationOn }),
  };
}
