import type { ColDef } from 'ag-grid-community';
import { computed } from 'vue';
import { isOver, statusOf } from '../../src-core/model/job-status.ts';
import type { Cell, JobRow } from '../../src-core/model/job.ts';
import { dateOrderOf } from '../../src-core/tables/values/locale-habits.ts';
import { sortKeys } from '../../src-core/tables/values/sort-keys.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { CellEditor, type EditorOptions } from './cell-editor.ts';
import { useColumnStore } from './column-store.ts';
import { longText, widthFor } from './column-width.ts';
import { useGridStore } from './grid-store.ts';
import type { JobColumn } from './job-column.ts';

export const ROW_NUMBER = 'row';

type Column = ColDef<JobRow>;
type Enter = (job: JobRow, column: JobColumn, text: string) => void;

const LONG_TEXT = 20;
const WIDEST_NAME = 260;
const WIDEST = 170;
const DATE_WITH_TIME = '2000-12-28T20:00';
const FILTERS = {
  text: 'agTextColumnFilter',
  numbers: 'agNumberColumnFilter',
  dates: 'agDateColumnFilter',
};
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

/** `jobs` are a few from which to judge the width. `hasTimes` says that some date has a time of day. */
export function editableColumn(
  column: JobColumn,
  jobs: readonly JobRow[],
  hasTimes: boolean,
  enter: Enter,
): Column {
  const grid = useGridStore();
  const columns = useColumnStore();
  const { id, field, label, holds, maxLength, spell, show } = column;
  const mistake = (job?: JobRow): string | undefined => job && grid.mistakeIn(job.key, id);
  const valueOf = (job?: JobRow): Cell => job && columns.valueIn(job, column);
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const ownKeys = computed(() =>
    sortKeys(scenarios.input.jobs.map(spell), dateOrderOf(preferences.locale)),
  );
  const heading = `${label}\n${column.unit}`.trim();
  const texts = jobs.map((job) => show(valueOf(job)));
  const example = holds === 'dates' && !texts.some(Boolean) ? DATE_WITH_TIME : 10_000.5;
  const typical = field === 'id' ? 'Type here to add a job' : example;
  // A name needs room for the padlock beside it.
  const long =
    longText(holds === 'dates' ? texts.filter(Boolean) : texts) + (field === 'id' ? 'MM' : '');

  return {
    colId: id,
    headerName: heading,
    headerTooltip: column.help,
    headerClass: holds === 'numbers' ? 'ag-right-aligned-header' : undefined,
    initialWidth: Math.min(
      field === 'id' ? WIDEST_NAME : WIDEST,
      Math.max(widthFor(heading, 600), widthFor(show(typical)), widthFor(long)),
    ),
    // Unlike the initial width, this also widens a column that is already there.
    minWidth: hasTimes ? widthFor(show(DATE_WITH_TIME)) : undefined,
    pinned: field === 'id' ? 'left' : undefined,
    cellClass: holds === 'numbers' ? 'number' : undefined,
    cellClassRules: {
      mistake: ({ data }) => mistake(data) !== undefined,
      finished: ({ data }) => !!data && isOver(data),
      'on-hold': ({ data }) => !!data && statusOf(data) === 'on hold',
      locked: ({ data }) => field === 'id' && data?.lockedStart !== undefined,
      implied: ({ data, value }) =>
        !!data && value !== undefined && column.cellOf(data) === undefined,
      prompt: ({ data }) => field === 'id' && data === grid.blankRow,
    },
    valueGetter: ({ data }) => valueOf(data),
    valueFormatter: ({ value }) => show(value),
    tooltip: ({ data, value }) =>
      mistake(data) ?? (String(value).length > LONG_TEXT ? value : undefined),
    editable: true,
    cellEditor: CellEditor,
    cellEditorParams: ({ data }: { data: JobRow }): EditorOptions => ({
      text: spell(data),
      label,
      maxLength,
    }),
    valueSetter: ({ data, newValue }): boolean => {
      if (newValue !== spell(data)) enter(data, column, newValue ?? '');
      // The row is never changed in place: it comes back anew from the store.
      return false;
    },
    comparator: (a, b, _nodeA, _nodeB, isDescending) =>
      compareCells(sortable(a), sortable(b), isDescending),
    filter: FILTERS[holds],
    filterValueGetter: ({ data }): unknown => {
      const value = valueOf(data);
      return holds === 'dates' ? localMidnight(value) : holds === 'text' ? show(value) : value;
    },
  };

  /** Priorities sort by urgency, and the planner's own numbers and dates, which are kept as text, as such. */
  function sortable(cell: Cell): Cell {
    if (typeof cell !== 'string') return cell;
    if (field === 'priority') return -(columns.priorities.lateCostOf(cell) ?? 0);
    return field ? cell : (ownKeys.value.get(cell) ?? cell);
  }
}

/** Numbers come before text, and empty cells last in either direction, as in a spreadsheet. */
export function compareCells(a: Cell, b: Cell, isDescending: boolean): number {
  if (a === undefined || b === undefined) {
    return (Number(a === undefined) - Number(b === undefined)) * (isDescending ? -1 : 1);
  }
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' ? 1 : collator.compare(`${a}`, `${b}`);
}

/** The grid's date filter compares with midnight on this computer's clock. */
function localMidnight(cell: Cell): Date | null {
  const date = new Date(`${String(cell).slice(0, 10)}T00:00`);
  return Number.isNaN(date.getTime()) ? null : date;
}
