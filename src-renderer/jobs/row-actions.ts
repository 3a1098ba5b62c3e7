import {
  duplicateJobs,
  insertJob,
  moveJobs,
  removeJobs,
  reorderJobs,
} from '../../src-core/edit/arrange-jobs.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { lockedAt, UNLOCKED } from '../../src-core/edit/time-cell.ts';
import { writeCells, type RowChange } from '../../src-core/edit/write-cells.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { JobKey, JobRow } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useGridStore } from './grid-store.ts';
import type { Sheet } from './sheet.ts';

export interface RowActions {
  selectedJobs(): JobRow[];
  shownJobs(): JobRow[];
  isSorted(): boolean;
  /** Clears any filter that hides the job. */
  goToJob(key: JobKey, column: string): void;
  clearFilters(): void;
  add(before?: JobKey): void;
  duplicate(): void;
  remove(): void;
  shiftRows(step: number): void;
  drop(dragged: JobRow, side: 'above' | 'below', target: JobKey): void;
  keepSortedOrder(): void;
  lock(): void;
  unlock(): void;
  setMark(verb: string, field: 'finished' | 'cancelled' | 'onHold', isSet: boolean): void;
}

const keysOf = (jobs: JobRow[]): Set<JobKey> => new Set(jobs.map((job) => job.key));

export function rowActions(sheet: Sheet, redraw: () => void): RowActions {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const grid = useGridStore();
  const { api } = sheet;

  const selectedJobs = (): JobRow[] =>
    sheet.block()?.rows.filter((job) => job !== grid.blankRow) ?? [];
  const isSorted = (): boolean => api.getColumnState().some(({ sort }) => sort);

  function shownJobs(): JobRow[] {
    const rows = Array.from({ length: api.getDisplayedRowCount() }, (_, row) => sheet.rowAt(row));
    return rows.flatMap((job) => (job && job !== grid.blankRow ? [job] : []));
  }

  function apply(verb: string, jobs: JobRow[], next: ScenarioInput): void {
    const what =
      jobs.length === 1 ? `“${jobs[0].id}”` : countOf(jobs.length, 'job', preferences.locale);
    scenarios.edit(`${verb} ${what}`, next);
    redraw();
  }

  function changeSelected(verb: string, change: (job: JobRow) => RowChange): void {
    const jobs = selectedJobs();
    apply(
      verb,
      jobs,
      writeCells(scenarios.input, new Map(jobs.map((job) => [job.key, change(job)]))),
    );
  }

  function clearFilters(): void {
    grid.search = '';
    grid.hidesFinished = false;
    api.setFilterModel(null);
    api.onFilterChanged();
  }

  function goToJob(key: JobKey, column: string): void {
    if (sheet.rowOf(key) === null) clearFilters();
    sheet.goTo({ row: sheet.rowOf(key) ?? 0, column: sheet.columns().indexOf(column) });
  }

  function move(jobs: JobRow[], side: 'above' | 'below', target: JobKey): void {
    if (isSorted()) {
      throw new DuelineError(
        'bad-input',
        'Sorted rows cannot be moved. Remove the sort, or choose “Keep the sorted order” first.',
      );
    }
    const { corner, columns = [] } = sheet.block() ?? {};
    const column = corner?.column ?? 0;
    apply('Move', jobs, moveJobs(scenarios.input, keysOf(jobs), side, target));
    const row = sheet.rowOf(jobs[0].key) ?? 0;
    sheet.goTo({ row, column });
    sheet.select(
      { row, column },
      { row: row + jobs.length - 1, column: column + columns.length - 1 },
    );
  }

  return {
    selectedJobs,
    shownJobs,
    isSorted,
    goToJob,
    clearFilters,
    add(before): void {
      const { key } = grid.blankRow;
      scenarios.edit('Add a job', insertJob(scenarios.input, before));
      redraw();
      goToJob(key, 'id');
    },
    duplicate: () =>
      apply('Duplicate', selectedJobs(), duplicateJobs(scenarios.input, keysOf(selectedJobs()))),
    remove(): void {
      const corner = sheet.block()?.corner;
      apply('Delete', selectedJobs(), removeJobs(scenarios.input, keysOf(selectedJobs())));
      if (corner) sheet.goTo(corner);
    },
    shiftRows(step): void {
      const jobs = selectedJobs();
      const top = sheet.block()?.corner.row ?? 0;
      const neighbour = sheet.rowAt(step < 0 ? top - 1 : top + jobs.length);
      if (neighbour && jobs.length > 0) move(jobs, step < 0 ? 'above' : 'below', neighbour.key);
    },
    drop: (dragged, side, target) =>
      move(selectedJobs().includes(dragged) ? selectedJobs() : [dragged], side, target),
    keepSortedOrder(): void {
      scenarios.edit(
        'Keep the sorted order',
        reorderJobs(scenarios.input, [...keysOf(shownJobs())]),
      );
      api.applyColumnState({ defaultState: { sort: null } });
    },
    lock: () =>
      changeSelected('Lock', (job) => {
        const planned = grid.planned(job);
        return planned ? lockedAt(planned, grid.planFormat?.workingTime ?? null) : {};
      }),
    unlock: () => changeSelected('Unlock', () => UNLOCKED),
    setMark: (verb, field, isSet) => changeSelected(verb, () => ({ [field]: isSet || undefined })),
  };
}
