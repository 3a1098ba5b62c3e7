import { LIMITS } from '../../src-core/base/limits.ts';
import type { CellText } from '../../src-core/edit/cell-text.ts';
import type { RowChange } from '../../src-core/edit/write-cells.ts';
import { FIELDS } from '../../src-core/model/fields.ts';
import type { Cell, JobField, JobRow } from '../../src-core/model/job.ts';
import { ownCell } from '../../src-core/model/own-columns.ts';
import { durationOn } from '../../src-core/model/own-durations.ts';
import { helpOn, unitOf, type Units } from './field-unit.ts';

/** A column that can be edited: a job's field, its duration on a machine, or one of the planner's own. */
export interface JobColumn {
  /** The field's name, or a machine's or the planner's header behind a prefix. */
  id: string;
  field?: JobField;
  label: string;
  unit: string;
  help: string;
  holds: 'text' | 'numbers' | 'dates';
  maxLength: number;
  cellOf(job: JobRow): Cell;
  /** For reading: it may be rounded. */
  show(cell: Cell): string;
  /** For editing and copying. */
  spell(job: JobRow): string;
  /** What entering this text changes. */
  read(text: string): RowChange;
}

export function fieldColumn(
  field: JobField,
  units: Units,
  cellText: CellText,
  label = FIELDS[field].label,
): JobColumn {
  const { kind } = FIELDS[field];
  const isText = kind === 'text' || kind === 'yes-no';
  return {
    id: field,
    field,
    label,
    unit: unitOf(field, units),
    help: helpOn(field, units),
    holds: isText ? 'text' : kind === 'time' && units.calendar ? 'dates' : 'numbers',
    maxLength: LIMITS.textLength,
    cellOf: (job) => job[field],
    show: (cell) => cellText.show(cell, field),
    spell: (job) => cellText.spell(job[field], field),
    read: (text) => ({ [field]: cellText.read(text, field) }),
  };
}

export function ownDurationColumn(machine: string, units: Units, cellText: CellText): JobColumn {
  return {
    id: `on:${machine}`,
    label: `On ${machine}`,
    unit: unitOf('maxDuration', units) || 'duration',
    help: `The job’s duration on “${machine}”, in place of its usual one divided by the speed. A job with no usual one runs only where it has its own.`,
    holds: 'numbers',
    maxLength: LIMITS.textLength,
    cellOf: (job) => durationOn(job, machine),
    show: (cell) => cellText.show(cell, 'maxDuration'),
    spell: (job) => cellText.spell(durationOn(job, machine), 'maxDuration'),
    read: (text) => ({ durationOn: { [machine]: cellText.read(text, 'maxDuration') } }),
  };
}

export function ownColumn(name: string): JobColumn {
  const spell = (job: JobRow): string => String(ownCell(job, { name }));
  return {
    id: `own:${name}`,
    label: name,
    unit: '',
    help: `“${name}” is a column of your own. It goes with the job, and does not change the plan.`,
    holds: 'text',
    maxLength: LIMITS.detailLength,
    cellOf: (job) => spell(job) || undefined,
    show: (cell) => String(cell ?? ''),
    spell,
    read: (text) => ({ details: { [name]: text.trim().slice(0, LIMITS.detailLength) } }),
  };
}

/** One change of a row from a text for each of these columns. */
export function readCells(
  columns: readonly JobColumn[],
  textOf: (column: JobColumn, at: number) => string,
): RowChange {
  return columns
    .map((column, at) => column.read(textOf(column, at)))
    .reduce(
      (all, change) => ({
        ...all,
        ...change,
        details: { ...all.details, ...change.details },
        durationOn: { ...all.durationOn, ...change.durationOn },
      }),
      {},
    );
}
