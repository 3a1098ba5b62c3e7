import { FIELDS } from './fields.ts';
import { isUsed, type JobRow, type JobKey } from './job.ts';
import type { OwnColumn, ScenarioInput } from './scenario.ts';

/** These fields describe a job as the planner's own columns do, and go wherever those go. */
export const DESCRIBING_FIELDS = ['product', 'quantity'] as const;

/** What describes a scenario's jobs: its listed columns, after a product and a quantity that were only typed. */
export function ownColumns({ columns = [], jobs }: ScenarioInput): OwnColumn[] {
  const isTaken = (name: string): boolean => columns.some((column) => column.name === name);
  const unlisted = DESCRIBING_FIELDS.filter(
    (field) => !columns.some((column) => column.field === field) && isUsed(field, jobs),
  ).map((field): OwnColumn => {
    const { label } = FIELDS[field];
    return { name: isTaken(label) ? `${label} (planned)` : label, shown: true, field };
  });
  return [...unlisted, ...columns];
}

export function shownColumns(input: ScenarioInput): OwnColumn[] {
  return ownColumns(input).filter(({ shown }) => shown);
}

/** Text, or the quantity as a number. Empty where the job has nothing in this column. */
export function ownCell(
  row: JobRow,
  { name, field }: Pick<OwnColumn, 'name' | 'field'>,
): string | number {
  if (field) return row[field] ?? '';
  // A column may well be named `constructor`.
  return row.details && Object.hasOwn(row.details, name) ? row.details[name] : '';
}

export type Detail = [column: string, text: string];

/** Finds a job's cells in these columns, empty ones included. */
export function detailsLookup(
  { jobs }: ScenarioInput,
  columns: readonly OwnColumn[],
): (key: JobKey) => Detail[] {
  const rows = new Map(columns.length > 0 ? jobs.map((row) => [row.key, row]) : []);
  return (key) =>
    columns.map((column) => {
      const row = rows.get(key);
      return [column.name, row ? String(ownCell(row, column)) : ''];
    });
}

/** Whether the job's name, its family or any of the planner's columns holds this lower-case text. */
export function mentions(
  { id, family, product, quantity, priority, details = {} }: JobRow,
  text: string,
): boolean {
  return [id, family, product, quantity, priority, ...Object.values(details)]
    .join('\n')
    .toLowerCase()
    .includes(text);
}
