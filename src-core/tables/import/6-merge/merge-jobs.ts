import { LIMITS } from '../../../base/limits.ts';
import { nextJobKey, type JobRow } from '../../../model/job.ts';
import { cellText } from '../../sheet.ts';
import type { Column } from '../1-find-table/table.ts';
import type { ReadRow, Values } from '../5-read-rows/job-table.ts';
import { isJobField, type Target } from '../terms/targets.ts';

export const IMPORT_MODES = ['add', 'replace', 'update'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

interface MergeRules {
  mode: ImportMode;
  /** Whether a job that is locked in the scenario stays so where the file gives it no lock. */
  keepLocks: boolean;
  /** What the file speaks about. An update leaves the rest of a job alone. */
  targets: readonly Target[];
  fill: Values;
  /** The file's columns that become the planner's own. */
  ownColumns: readonly Column[];
}

export interface Merged {
  jobs: JobRow[];
  /** The job that each incoming row became. */
  imported: JobRow[];
  added: number;
  updated: number;
  removed: number;
}

export function mergeJobs(
  existing: readonly JobRow[],
  incoming: readonly ReadRow[],
  rules: MergeRules,
): Merged {
  const namesakes = new Map(
    rules.mode === 'add' ? [] : existing.filter(({ id }) => id !== '').map((job) => [job.id, job]),
  );
  let nextKey = nextJobKey(existing);
  // A job keeps its key, so that earlier runs still know it.
  const imported = incoming.map((row) => {
    const old = namesakes.get(String(row.values.id ?? '')) ?? { key: nextKey++, id: '' };
    const details = mergeDetails(rules.mode === 'update' ? old.details : {}, row, rules.ownColumns);
    return { ...mergeJob(old, row.values, rules), ...(details && { details }) };
  });
  const byKey = new Map(imported.map((job) => [job.key, job]));
  const oldKeys = new Set(existing.map((job) => job.key));
  const added = imported.filter((job) => !oldKeys.has(job.key));
  const updated = imported.length - added.length;
  const jobs =
    rules.mode === 'replace'
      ? imported
      : [...existing.map((job) => byKey.get(job.key) ?? job), ...added];
  const removed = rules.mode === 'replace' ? existing.length - updated : 0;
  return { jobs, imported, added: added.length, updated, removed };
}

function mergeJob(
  old: JobRow,
  values: Values,
  { mode, keepLocks, targets, fill }: MergeRules,
): JobRow {
  const { lockedStart, lockedEnd, ...unlocked } = old;
  const untouched = Object.entries(mode === 'update' ? unlocked : {}).filter(
    ([field]) => !targets.includes(field as Target),
  );
  const lock = keepLocks && values.lockedStart === undefined ? { lockedStart, lockedEnd } : {};
  const cells = [fill, Object.fromEntries(untouched), lock, values]
    .flatMap((source) => Object.entries(source))
    .filter(
      ([field, value]) => isJobField(field as Target) && value !== undefined && value !== false,
    );
  return { key: old.key, id: '', ...Object.fromEntries(cells) };
}

/** The file speaks for its own columns. Where merged rows differ, a cell lists all their values. */
function mergeDetails(
  old: JobRow['details'],
  row: ReadRow,
  columns: readonly Column[],
): JobRow['details'] {
  const details = new Map(Object.entries(old ?? {}));
  for (const { index, name } of columns) {
    const text = row.repeats
      ? [...new Set([row, ...row.repeats].map(({ cells }) => cellText(cells[index])))]
          .filter(Boolean)
          .join(', ')
      : cellText(row.cells[index]);
    if (text === '') details.delete(name);
    else details.set(name, text.slice(0, LIMITS.detailLength));
  }
  return details.size > 0 ? Object.fromEntries(details) : undefined;
}
