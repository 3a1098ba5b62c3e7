import { isField, type JobField } from '../../../model/fields.ts';
import { isOpen } from '../../../model/job-status.ts';
import { nextJobKey, type JobRow } from '../../../model/job.ts';
import type { LastImport, ScenarioInput } from '../../../model/scenario.ts';
import type { Value, Values } from '../5-read-rows/job-table.ts';
import { cellOf, withCells, type CellName } from './job-cells.ts';
import { markOf, marksByJob, type Marks } from './last-import.ts';
import { compareCells, usualSide, type CellChange, type Side } from './reconcile-job.ts';

export const IMPORT_MODES = ['add', 'replace', 'update'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

/** The planner's answers in the review, by job name. */
export type Decisions = ReadonlyMap<string, Side>;

export interface MergeRules {
  mode: ImportMode;
  /** Whether a job that is locked in the scenario stays so where the file gives it no lock. */
  keepLocks: boolean;
  /** False where the file counts in another way than the scenario, so that nothing can stay. */
  isComparable: boolean;
  /** What the file speaks about. The rest of a job is left alone. */
  spoken: readonly CellName[];
  fill: Values;
  last: LastImport | undefined;
  decisions: Decisions;
  /** The jobs of rows that are left out for their bad cells. They have not left the file. */
  skipped: ReadonlySet<string>;
}

/** One line of the review. */
export interface JobChange {
  id: string;
  kind: 'new' | 'changed' | 'gone' | 'disputed';
  /** What sets it apart from others of its kind. */
  reason?: 'deleted' | 'typed' | 'closed';
  cells: CellChange[];
  /** Whose word counts. For a dispute, that is in its disputed cells. */
  side: Side;
}

export interface Merged {
  jobs: JobRow[];
  /** The job that each incoming row became, unless it was left out. */
  imported: (JobRow | undefined)[];
  changes: JobChange[];
  /** Whether the file has so few of the last one's rows or columns that it only adds to it. */
  isPartial: boolean;
  added: number;
  updated: number;
  removed: number;
  unchanged: number;
}

const LOCK = ['lockedStart', 'lockedEnd', 'lockedMachine'] as const;
const LEAST_SHARE_OF_ROWS = 0.25;
const LEAST_SHARE_OF_CELLS = 0.5;

/** Puts a file's jobs into a scenario, by their names. A job keeps its key, so that earlier runs still know it. */
export function mergeJobs(
  input: ScenarioInput,
  filed: readonly JobRow[],
  rules: MergeRules,
): Merged {
  const { mode, decisions, isComparable } = rules;
  const existing = mode === 'add' ? [] : input.jobs;
  // A finished job may share its name with an open one, which is then the one that is meant.
  const named = [...existing, ...existing.filter(isOpen)].filter(({ id }) => id !== '');
  const namesakes = new Map(named.map((job) => [job.id, job]));
  const last = mode === 'add' || !isComparable ? undefined : rules.last;
  const marks = marksByJob(last);
  // A replacement also takes away what an earlier file gave in a column that this one lacks.
  const spoken = new Set([
    ...rules.spoken,
    ...(((mode === 'replace' && last?.cells) || []) as CellName[]),
  ]);
  const names = [...spoken].filter((name) => !LOCK.some((each) => each === name));
  const isOldNews =
    filed.length === marks.size &&
    filed.every((job) =>
      rules.spoken.every((name) => marks.get(job.id)?.(name) === markOf(cellOf(job, name))),
    );
  const changes: JobChange[] = [];
  let nextKey = nextJobKey(input.jobs);

  const imported = filed.map((row): JobRow | undefined => {
    const { id } = row;
    const mine = namesakes.get(id);
    if (mine && isComparable) {
      const { job, change } = updateJob(
        mine,
        row,
        compareCells(mine, row, names, marks.get(id)),
        rules,
        isOldNews,
      );
      if (change) changes.push(change);
      return job;
    }
    const isDeleted = marks.has(id) && mode === 'update';
    const side = decisions.get(id) ?? (isDeleted ? 'mine' : 'file');
    if (!mine)
      changes.push(
        isDeleted
          ? { id, kind: 'disputed', reason: 'deleted', cells: [], side }
          : { id, kind: 'new', cells: [], side },
      );
    return mine || side === 'file'
      ? { ...withFill(row, rules.fill), key: mine?.key ?? nextKey++ }
      : undefined;
  });

  const byKey = new Map(imported.flatMap((job) => (job ? [[job.key, job]] : [])));
  const isPartial = mode === 'add' || (mode === 'update' && isExcerpt(filed, rules.spoken, last));
  const staying = new Set<JobRow>();
  for (const job of existing.filter(({ key }) => !byKey.has(key))) {
    const change =
      rules.skipped.has(job.id) && isComparable ? null : goneChange(job, marks, rules, isPartial);
    if (change) changes.push(change);
    if (change?.side !== 'file') staying.add(job);
  }

  const oldByKey = new Map(input.jobs.map((job) => [job.key, job]));
  const added = [...byKey.values()].filter(({ key }) => !oldByKey.has(key));
  const unchanged = [...byKey.values()].filter((job) => oldByKey.get(job.key) === job).length;
  const jobs =
    mode === 'replace'
      ? [...byKey.values(), ...staying]
      : [
          ...input.jobs.flatMap(
            (job) => byKey.get(job.key) ?? (mode === 'add' || staying.has(job) ? job : []),
          ),
          ...added,
        ];
  const [updated, removed] = [
    byKey.size - added.length - unchanged,
    input.jobs.length + added.length - jobs.length,
  ];
  return {
    jobs,
    imported,
    changes: isComparable && existing.length > 0 ? changes : [],
    isPartial,
    added: added.length,
    updated,
    removed,
    unchanged,
  };
}

function updateJob(
  mine: JobRow,
  row: JobRow,
  differences: CellChange[],
  rules: MergeRules,
  isOldNews: boolean,
): { job: JobRow; change?: JobChange } {
  const isReopened = (cell: CellChange): boolean =>
    cell.name === 'finished' && cell.file === undefined;
  const takesLock = row.lockedStart !== undefined || !rules.keepLocks;
  const lockChanges = (takesLock ? LOCK : [])
    .map((name): CellChange => ({
      name,
      mine: cellOf(mine, name),
      file: cellOf(row, name),
      isDisputed: false,
    }))
    .filter((cell) => cell.mine !== cell.file);
  const cells = [...differences, ...lockChanges];
  const disputed = cells.filter(({ isDisputed }) => isDisputed);
  const chosen = rules.decisions.get(mine.id);
  const sideOf = (cell: CellChange): Side =>
    cell.isDisputed || disputed.length === 0 ? (chosen ?? usualSide(cell, isOldNews)) : 'file';
  const taken = cells.filter((cell) => sideOf(cell) === 'file');
  // The lock of a job that was thought finished lies in the past.
  const freed =
    taken.some(isReopened) && !takesLock ? LOCK.map((name) => [name, undefined] as const) : [];
  const job = withFill(
    withCells(mine, [...taken.map(({ name, file }) => [name, file] as const), ...freed]),
    rules.fill,
  );
  if (cells.length === 0) return { job };
  return {
    job,
    change: {
      id: mine.id,
      kind: disputed.length > 0 ? 'disputed' : 'changed',
      cells,
      side: sideOf(disputed.at(0) ?? cells[0]),
    },
  };
}

/** Null where an update has nothing to say about a job that the file does not list. */
function goneChange(
  job: JobRow,
  marks: ReadonlyMap<string, Marks>,
  rules: MergeRules,
  isPartial: boolean,
): JobChange | null {
  const { mode, decisions, isComparable } = rules;
  const gone = { id: job.id, kind: 'gone', cells: [] } satisfies Partial<JobChange>;
  if (!isComparable) return { ...gone, side: 'file' };
  const isTyped = marks.size > 0 && !marks.has(job.id);
  if (isTyped && mode === 'update') return null;
  const goes =
    marks.size > 0
      ? !isTyped && !isPartial
      : mode === 'replace' && !(rules.keepLocks && job.lockedStart !== undefined && isOpen(job));
  const reason = isTyped ? 'typed' : isOpen(job) ? undefined : 'closed';
  return { ...gone, reason, side: decisions.get(job.id) ?? (goes ? 'file' : 'mine') };
}

/** A few pasted rows, or a list of new due dates, do not say that the other orders are gone. */
function isExcerpt(
  filed: readonly JobRow[],
  spoken: readonly CellName[],
  last: LastImport | undefined,
): boolean {
  if (!last) return false;
  const shared = spoken.filter((name) => last.cells.includes(name)).length;
  return (
    filed.length < LEAST_SHARE_OF_ROWS * last.jobs.length ||
    shared <= LEAST_SHARE_OF_CELLS * last.cells.length
  );
}

function withFill(job: JobRow, fill: Values): JobRow {
  const lacking = Object.entries(fill).filter(
    ([name, value]) => isField(name) && value !== false && cellOf(job, name) === undefined,
  );
  return withCells(job, lacking as [JobField, Value][]);
}
