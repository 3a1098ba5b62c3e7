import { ALL_FIELDS, FIELDS } from '../../../model/fields.ts';
import type { Column, Table } from '../1-find-table/table.ts';
import { freeColumns, type Mapping } from './mapping.ts';

/** What an exported schedule says of each job beside its input. */
const RESULTS = ['start', 'end', 'planned_duration', 'time_saved', 'time_late', 'time_early'];
const OPTIONAL_RESULTS = ['changeover_time', 'resource', 'cost'];
const OWN_NAMES = new Set(ALL_FIELDS.map((field) => FIELDS[field].column));
const IN_EVERY_JOB_LIST = [
  'id',
  'release',
  'due',
  'min_resource',
  'max_resource',
  'locked_start',
  'locked_end',
];

const bare = ({ header }: Column): string => header.replace(/ \((?!own\)).*/, '');

export function isOwnExport(table: Table): boolean {
  const names = table.columns.map(bare);
  return resultColumns(table).length > 0 || IN_EVERY_JOB_LIST.every((name) => names.includes(name));
}

/** Empty unless the table is an exported schedule. */
export function resultColumns({ columns }: Table): Column[] {
  const isSchedule = RESULTS.every((name, at) => columns[at + 1] && bare(columns[at + 1]) === name);
  if (!isSchedule) return [];
  const end = columns.findIndex(
    (column, at) => at > 0 && ![...RESULTS, ...OPTIONAL_RESULTS].includes(bare(column)),
  );
  return columns.slice(1, end < 0 ? undefined : end);
}

/** In our own exports, what is not under one of our names was the planner's own column, and stays so. */
export function guessableColumns(table: Table, mapping: Mapping): Column[] {
  if (!isOwnExport(table)) return table.columns;
  const ours = (column: Column): boolean =>
    OWN_NAMES.has(bare(column)) || ['Product', 'Quantity'].includes(column.header);
  return freeColumns(table, mapping)
    .filter(ours)
    .map((column) => ({
      ...column,
      header: column.header.replace(/^(product|quantity) \(.*/, '$1'),
    }));
}

/** The name that a column had before it was exported. */
export function nameBeforeExport(name: string): string {
  return name.replace(/ \(own\)$/, '').replace(/^(?:product|quantity) \((.+)\)$/, '$1');
}
