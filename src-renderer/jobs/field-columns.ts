import type { ColDef } from 'ag-grid-community';
import { FIELDS } from '../../src-core/model/fields.ts';
import type { Cell, JobField, JobRow } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { CellEditor, type EditorOptions } from './cell-editor.ts';
import { longText, widthFor } from './column-width.ts';
import { helpOn, unitOf } from './field-unit.ts';
import { useGridStore } from './grid-store.ts';

export const ROW_NUMBER = 'row';

type Column = ColDef<JobRow>;
type Units = Pick<ScenarioInput, 'calendar' | 'currency'>;
type Enter = (job: JobRow, field: JobField, text: string) => void;

const LONG_TEXT = 24;
const WIDEST = 260;
const collator = new Intl.Collator(undefined, { numeric: true });

export function rowNumberColumn(): Column {
  const grid = useGridStore();
  return {
    colId: ROW_NUMBER,
    headerName: '#',
    headerTooltip: 'The job’s place in the list',
    pinned: 'left',
    width: 48,
    resizable: false,
    suppressNavigable: true,
    headerClass: 'ag-right-aligned-header',
    cellClass: 'number row-number',
    cellClassRules: { 'has-mistake': ({ data }) => !!data && !!grid.mistakeIn(data.key) },
    rowDrag: true,
    valueGetter: ({ node, data }) =>
      node && data !== grid.blankRow ? node.sourceRowIndex + 1 : '',
  };
}

/** `jobs` are a few from which to judge the width. */
export function fieldColumn(
  field: JobField,
  units: Units,
  jobs: readonly JobRow[],
  enter: Enter,
): Column {
  const grid = useGridStore();
  const { label, kind } = FIELDS[field];
  const isDate = kind === 'time' && units.calendar !== null;
  const isNumber = kind !== 'text' && kind !== 'yes-no' && !isDate;
  const mistake = (job?: JobRow): string | undefined => job && grid.mistakeIn(job.key, field);
  const spell = (job: JobRow): string => grid.cellText.spell(job[field], field);
  const heading = `${label}\n${unitOf(field, units)}`.trim();
  const typical =
    field === 'id' ? 'Type here to add a job' : isDate ? '2000-12-28T20:00' : 10_000.5;
  const show = (cell: Cell): string => grid.cellText.show(cell, field);
  // A name needs room for the padlock beside it.
  const long = longText(jobs.map((job) => show(job[field]))) + (field === 'id' ? 'MM' : '');

  return {
    colId: field,
    headerName: heading,
    headerTooltip: helpOn(field, units),
    headerClass: isNumber ? 'ag-right-aligned-header' : undefined,
    initialWidth: Math.min(
      WIDEST,
      Math.max(widthFor(heading, 600), widthFor(show(typical)), widthFor(long)),
    ),
    pinned: field === 'id' ? 'left' : undefined,
    cellClass: isNumber ? 'number' : undefined,
    cellClassRules: {
      mistake: ({ data }) => mistake(data) !== undefined,
      finished: ({ data }) => data?.finished === true,
      locked: ({ data }) => field === 'id' && data?.lockedStart !== undefined,
      'one-by-default': ({ data, value }) =>
        field === 'tardinessCost' && value === undefined && data !== grid.blankRow,
      prompt: ({ data }) => field === 'id' && data === grid.blankRow,
    },
    valueGetter: ({ data }) => data?.[field],
    valueFormatter: ({ value }) => grid.cellText.show(value, field),
    tooltip: ({ data, value }) =>
      mistake(data) ?? (String(value).length > LONG_TEXT ? value : undefined),
    editable: true,
    cellEditor: CellEditor,
    cellEditorParams: ({ data }: { data: JobRow }): EditorOptions => ({ text: spell(data), label }),
    valueSetter: ({ data, newValue }): boolean => {
      if (newValue !== spell(data)) enter(data, field, newValue ?? '');
      // The row is never changed in place: it comes back anew from the store.
      return false;
    },
    comparator: (a, b, _nodeA, _nodeB, isDescending) => compareCells(a, b, isDescending),
    filter: isDate
      ? 'agDateColumnFilter'
      : isNumber
        ? 'agNumberColumnFilter'
        : 'agTextColumnFilter',
    filterValueGetter: ({ data }) => (isDate ? localMidnight(data?.[field]) : data?.[field]),
  };
}

/** Empty cells come last in either direction, as in a spreadsheet. */
export function compareCells(a: Cell, b: Cell, isDescending: boolean): number {
  if (a === undefined || b === undefined) {
    return (Number(a === undefined) - Number(b === undefined)) * (isDescending ? -1 : 1);
  }
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
}

/** The grid's date filter compares with midnight on this computer's clock. */
function localMidnight(cell: Cell): Date | null {
  const date = new Date(`${String(cell).slice(0, 10)}T00:00`);
  return Number.isNaN(date.getTime()) ? null : date;
}
