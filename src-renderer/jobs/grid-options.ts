import type { GridOptions, IRowNode, RowDragEvent } from 'ag-grid-community';
import { isOver } from '../../src-core/model/job-status.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import { mentions } from '../../src-core/model/own-columns.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import { GRID_THEME } from './grid-setup.ts';
import { useGridStore } from './grid-store.ts';
import type { RowActions } from './row-actions.ts';
import type { Sheet } from './sheet.ts';

export function fixedOptions(): GridOptions<JobRow> {
  const grid = useGridStore();
  const searched = (): string => grid.search.trim().toLowerCase();

  function passes({ data: job }: IRowNode<JobRow>): boolean {
    if (!job || (grid.hidesFinished && isOver(job))) return false;
    return mentions(job, searched());
  }

  return {
    theme: GRID_THEME,
    initialState: { ...grid.layout, partialColumnState: true },
    getRowId: ({ data }) => String(data.key),
    animateRows: false,
    suppressColumnVirtualisation: true,
    suppressMovableColumns: true,
    stopEditingWhenCellsLoseFocus: true,
    suppressOverlays: ['noRows', 'loading'],
    tooltipShowDelay: 500,
    tabToNextCell: () => false,
    tabToNextHeader: () => false,
    isExternalFilterPresent: () => grid.hidesFinished || searched() !== '',
    doesExternalFilterPass: passes,
    postSortRows({ nodes }): void {
      const blank = nodes.findIndex((node) => node.data === grid.blankRow);
      if (blank >= 0) nodes.push(...nodes.splice(blank, 1));
    },
  };
}

export function sheetEvents(sheet: Sheet, actions: RowActions): GridOptions<JobRow> {
  const grid = useGridStore();
  const selection = useSelectionStore();
  const { api } = sheet;
  const hideDropLine = (): void => api.setRowDropPositionIndicator(null);
  const sideOf = ({ node, overNode }: RowDragEvent): 'above' | 'below' =>
    (overNode?.rowIndex ?? Infinity) < (node.rowIndex ?? 0) ? 'above' : 'below';

  return {
    onCellFocused(): void {
      sheet.paint();
      const focus = sheet.focus();
      const job = focus && sheet.rowAt(focus.row);
      if (job && job !== grid.blankRow) selection.jobKey = job.key;
    },
    onSortChanged: () => sheet.collapse(),
    onFilterChanged: () => sheet.collapse(),
    onStateUpdated({ state: { sort, filter } }): void {
      grid.layout = { ...grid.layout, sort, filter };
    },
    // Widths that the planner has not chosen are worked out afresh on each visit.
    onColumnResized({ finished, source }): void {
      if (!finished || source !== 'uiColumnResized') return;
      grid.layout = { ...grid.layout, columnSizing: api.getState().columnSizing };
    },
    onRowDragMove: (event) =>
      api.setRowDropPositionIndicator({
        row: event.overNode,
        dropIndicatorPosition: sideOf(event),
      }),
    onRowDragLeave: hideDropLine,
    onRowDragCancel: hideDropLine,
    onRowDragEnd(event): void {
      hideDropLine();
      const dragged = event.node.data;
      const target = event.overNode?.data ?? grid.blankRow;
      if (dragged && dragged !== grid.blankRow) actions.drop(dragged, sideOf(event), target.key);
    },
  };
}
