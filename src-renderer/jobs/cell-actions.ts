import { readBlock, tileBlock, writeBlock } from '../../src-core/edit/block-text.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { writeCells, type RowChange } from '../../src-core/edit/write-cells.ts';
import type { JobKey, JobRow } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { useColumnStore } from './column-store.ts';
import { useGridStore } from './grid-store.ts';
import { readCells, type JobColumn } from './job-column.ts';
import type { Sheet } from './sheet.ts';

export interface CellActions {
  enter(job: JobRow, column: JobColumn, text: string): void;
  clear(): void;
  fillDown(): void;
  copy(): string;
  paste(text: string): void;
}

/** `redraw` brings the grid up to date at once, so that the next key lands in the right row. */
export function cellActions(sheet: Sheet, redraw: () => void): CellActions {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const grid = useGridStore();
  const columnStore = useColumnStore();

  function write(label: string, changes: Iterable<readonly [JobKey, RowChange]>): void {
    scenarios.edit(label, writeCells(scenarios.input, new Map(changes)));
  }

  const editable = (ids: string[]): JobColumn[] => ids.flatMap((id) => columnStore.byId(id) ?? []);

  function fill(
    label: string,
    rows: JobRow[],
    ids: string[],
    textOf: (column: JobColumn) => string,
  ): void {
    const change = readCells(editable(ids), textOf);
    write(
      label,
      rows.filter((job) => job !== grid.blankRow).map((job) => [job.key, change]),
    );
  }

  function textOf(job: JobRow, column: string): string {
    // A plan column carries its own way of writing a cell.
    const spell: ((job: JobRow) => string) | undefined =
      columnStore.byId(column)?.spell ?? sheet.api.getColumnDef(column)?.context;
    return spell?.(job) ?? '';
  }

  return {
    enter(job, column, text): void {
      const label = job.id ? `${column.label} of “${job.id}”` : 'Enter a job';
      write(label, [[job.key, column.read(text)]]);
    },

    clear(): void {
      const block = sheet.block();
      if (block) fill('Empty cells', block.rows, block.columns, () => '');
    },

    /** A single row is filled from the row above it. */
    fillDown(): void {
      const block = sheet.block();
      const source =
        block && (block.rows.length > 1 ? block.rows[0] : sheet.rowAt(block.corner.row - 1));
      if (source) fill('Fill down', block.rows, block.columns, (column) => column.spell(source));
    },

    copy(): string {
      const { rows = [], columns = [] } = sheet.block() ?? {};
      const jobs = rows.filter((job) => job !== grid.blankRow);
      return writeBlock(jobs.map((job) => columns.map((column) => textOf(job, column))));
    },

    paste(text): void {
      const block = sheet.block();
      if (!block || text === '') return;
      const { corner } = block;
      const height = Math.max(1, block.rows.filter((job) => job !== grid.blankRow).length);
      const lines = tileBlock(readBlock(text), height, block.columns.length);
      const fields = editable(sheet.columns().slice(corner.column));
      let newKey = grid.blankRow.key;
      const changes = lines.map((cells, line) => {
        const job = sheet.rowAt(corner.row + line);
        const change = readCells(fields.slice(0, cells.length), (_, at) => cells[at]);
        return [job && job !== grid.blankRow ? job.key : newKey++, change] as const;
      });
      write(`Paste ${countOf(lines.length, 'row', preferences.locale)}`, changes);
      redraw();
      sheet.select(corner, {
        row: corner.row + lines.length - 1,
        column: corner.column + lines[0].length - 1,
      });
      if (lines.some((cells) => cells.slice(fields.length).some(Boolean))) {
        useToasts().show(
          'The pasted cells that reach past the last editable column were left out.',
        );
      }
    },
  };
}
