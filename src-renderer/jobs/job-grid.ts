import { hasMoney } from '../../src-core/model/money.ts';
import { createGrid, type ColDef } from 'ag-grid-community';
import { computed, onScopeDispose, watch } from 'vue';
import type { JobRow } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import { useTypingStore } from '../state/window/typing-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { cellActions, type CellActions } from './cell-actions.ts';
import { useColumnStore } from './column-store.ts';
import { editableColumn, rowNumberColumn } from './field-columns.ts';
import { fixedOptions, sheetEvents } from './grid-options.ts';
import { GRID_MODULES } from './grid-setup.ts';
import { useGridStore } from './grid-store.ts';
import { planColumns } from './plan-columns.ts';
import { rowActions, type RowActions } from './row-actions.ts';
import { listenToSheet } from './sheet-input.ts';
import { Sheet } from './sheet.ts';

const ROWS_SAMPLED = 200;

export type JobGrid = CellActions & RowActions & { sheet: Sheet; redraw(): void };

/**
 * Fills the element with the open scenario's jobs, for as long as the calling component lives.
 * AG Grid's Vue wrapper is not used: it copies every row, where we rely on unchanged rows staying the same.
 */
export function mountJobGrid(element: HTMLElement): JobGrid {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const selection = useSelectionStore();
  const typing = useTypingStore();
  const grid = useGridStore();
  const editable = useColumnStore();

  const rows = computed(() => [...scenarios.input.jobs, grid.blankRow]);
  // Read without tracking, as an edit of a cell must not rebuild the columns.
  let sample = scenarios.input.jobs.slice(0, ROWS_SAMPLED);
  watch(
    () => scenarios.input.jobs,
    (jobs) => (sample = jobs.slice(0, ROWS_SAMPLED)),
    { flush: 'sync' },
  );
  // As text, so that it changes only when a column gains its first time of day, or loses its last.
  const withTimes = computed(() =>
    editable.shown
      .filter(
        ({ holds, cellOf }) =>
          holds === 'dates' && scenarios.input.jobs.some((job) => /\dT\d/.test(`${cellOf(job)}`)),
      )
      .map(({ id }) => id)
      .join(),
  );
  const columns = computed(() => {
    const { shown } = runs;
    return [
      rowNumberColumn(),
      ...editable.shown.map((column) =>
        editableColumn(column, sample, withTimes.value.split(',').includes(column.id), (...entry) =>
          actions.enter(...entry),
        ),
      ),
      ...(shown && grid.planFormat && grid.showsPlan
        ? planColumns(shown.solution.schedule, grid.planFormat, hasMoney(shown.input))
        : []),
    ].map(withHighlights);
  });

  let sheetInUse: Sheet | undefined = undefined;
  function withHighlights(column: ColDef<JobRow>): ColDef<JobRow> {
    return {
      ...column,
      cellDataType: false,
      cellClassRules: {
        ...column.cellClassRules,
        'in-block': ({ rowIndex }) => sheetInUse?.isPainted(rowIndex, column.colId ?? '') ?? false,
        'of-selected-job': ({ data }) => data?.key === selection.jobKey,
      },
    };
  }

  const api = createGrid(
    element,
    { ...fixedOptions(), columnDefs: columns.value, rowData: rows.value },
    { modules: GRID_MODULES },
  );
  const sheet = new Sheet(api);
  sheetInUse = sheet;

  function redraw(): void {
    // A run that ends brings new columns, which must not disturb a half-typed cell.
    if (!typing.isTyping && api.getGridOption('columnDefs') !== columns.value) {
      api.setGridOption('columnDefs', columns.value);
    }
    const drawn = api.getGridOption('rowData');
    if (drawn !== rows.value) {
      // As in a spreadsheet, an edit does not make its row jump away under a sort or a filter.
      const keepsOrder = rows.value.every((job, row) => job.key === drawn?.[row]?.key);
      api.setGridOption('suppressModelUpdateAfterUpdateTransaction', keepsOrder);
      api.setGridOption('rowData', rows.value);
    }
    sheet.paint();
  }

  function revealSelected(): void {
    const row = selection.jobKey === null ? null : sheet.rowOf(selection.jobKey);
    if (row !== null) api.ensureIndexVisible(row, 'middle');
  }

  const actions = { ...cellActions(sheet, redraw), ...rowActions(sheet, redraw), sheet, redraw };
  const listening = new AbortController();
  api.updateGridOptions({ ...sheetEvents(sheet, actions), onFirstDataRendered: revealSelected });
  api.setGridAriaProperty('label', 'Jobs');
  listenToSheet(element, sheet, actions, listening.signal);
  sheet.paint();

  watch(
    [rows, columns, (): unknown => selection.jobKey, (): unknown => editable.impliedOf],
    redraw,
  );
  watch(
    () => typing.isTyping,
    (isTyping) => isTyping || redraw(),
  );
  watch(
    () => grid.cellText,
    () => api.refreshCells({ force: true }),
  );
  watch(
    () => [grid.search, grid.hidesFinished],
    () => api.onFilterChanged(),
  );
  onScopeDispose(() => {
    typing.finish();
    listening.abort();
    api.destroy();
  });
  return actions;
}
