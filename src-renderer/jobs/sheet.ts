import type { GridApi } from 'ag-grid-community';
import { shallowRef } from 'vue';
import { clamp } from '../../src-core/base/clamp.ts';
import type { JobKey, JobRow } from '../../src-core/model/job.ts';
import { ROW_NUMBER } from './field-columns.ts';

/** A cell, by its place among the rows and columns on show. */
export interface Place {
  row: number;
  column: number;
}

/** Its rows may include the blank last one. */
interface Block {
  rows: JobRow[];
  columns: string[];
  corner: Place;
}

interface Range {
  /** The range holds only while this cell has the focus. */
  focus: Place;
  from: Place;
  to: Place;
}

const sequence = (a: number, b: number): number[] =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);

/** Adds a selected block of cells to the grid, whose free edition knows only a focused cell. */
export class Sheet {
  /** The selection as last painted, for whatever is drawn from it. */
  readonly selected = shallowRef<Block | null>(null);
  readonly rowCount = shallowRef(0);
  readonly api: GridApi<JobRow>;
  private range: Range | null = null;
  private repainting = 0;

  constructor(api: GridApi<JobRow>) {
    this.api = api;
  }

  columns(): string[] {
    const ids = this.api.getAllDisplayedColumns().map((column) => column.getColId());
    return ids.filter((id) => id !== ROW_NUMBER);
  }

  rowAt(row: number): JobRow | undefined {
    return this.api.getDisplayedRowAtIndex(row)?.data;
  }

  rowOf(key: JobKey): number | null {
    const node = this.api.getRowNode(String(key));
    return node?.displayed ? node.rowIndex : null;
  }

  focus(): Place | null {
    const cell = this.api.getFocusedCell();
    if (!cell || !this.rowAt(cell.rowIndex)) return null;
    return this.inside({
      row: cell.rowIndex,
      column: this.columns().indexOf(cell.column.getColId()),
    });
  }

  /** The corner of the selection that Shift and an arrow key move. */
  freeEnd(): Place | null {
    return this.currentRange()?.to ?? null;
  }

  block(): Block | null {
    const range = this.currentRange();
    if (!range) return null;
    const ids = this.columns();
    const [from, to] = [this.inside(range.from), this.inside(range.to)];
    return {
      rows: sequence(from.row, to.row).flatMap((row) => this.rowAt(row) ?? []),
      columns: sequence(from.column, to.column).map((column) => ids[column]),
      corner: { row: Math.min(from.row, to.row), column: Math.min(from.column, to.column) },
    };
  }

  isPainted(row: number, column: string): boolean {
    const block = this.selected.value;
    if (!block || row < block.corner.row || row >= block.corner.row + block.rows.length)
      return false;
    return column === ROW_NUMBER || block.columns.includes(column);
  }

  goTo(wanted: Place): void {
    const place = this.inside(wanted);
    this.range = null;
    this.reveal(place);
    this.api.setFocusedCell(place.row, this.columns()[place.column]);
    this.paint();
  }

  /** Gives the keyboard back to the grid after a menu, unless it has gone somewhere else. */
  refocus(): void {
    const focus = this.focus();
    if (!focus || !document.activeElement?.matches('body, [aria-haspopup=menu], .menu, .menu *'))
      return;
    this.api.setFocusedCell(focus.row, this.columns()[focus.column]);
  }

  select(from: Place, to: Place): void {
    const focus = this.focus();
    this.range = focus && { focus, from: this.inside(from), to: this.inside(to) };
    this.paint();
  }

  extendTo(place: Place): void {
    this.select(this.currentRange()?.from ?? place, place);
  }

  collapse(): void {
    this.range = null;
    this.paint();
  }

  reveal(wanted: Place): void {
    const { row, column } = this.inside(wanted);
    this.api.ensureIndexVisible(row);
    this.api.ensureColumnVisible(this.columns()[column]);
  }

  paint(): void {
    this.range = this.currentRange();
    this.selected.value = this.block();
    this.rowCount.value = this.api.getDisplayedRowCount();
    // One key press paints several times, and each refresh visits every cell in view.
    cancelAnimationFrame(this.repainting);
    this.repainting = requestAnimationFrame(
      () => this.api.isDestroyed() || this.api.refreshCells(),
    );
  }

  private currentRange(): Range | null {
    const focus = this.focus();
    if (!focus) return null;
    const holds = this.range?.focus.row === focus.row && this.range.focus.column === focus.column;
    return holds ? this.range : { focus, from: focus, to: focus };
  }

  private inside({ row, column }: Place): Place {
    return {
      row: clamp(row, 0, this.api.getDisplayedRowCount() - 1),
      column: clamp(column, 0, this.columns().length - 1),
    };
  }
}
