import { LIMITS } from '../../../base/limits.ts';
import type { Instant } from '../../../calendar/plan-time.ts';
import type { JobRow } from '../../../model/job.ts';
import type { LastImport } from '../../../model/scenario.ts';
import { cellOf, type CellName, type CellValue } from './job-cells.ts';

const MARK_LENGTH = 3;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const UNSAID = '.'.repeat(MARK_LENGTH);
const MOST_CELLS = 4 * LIMITS.ownColumns;

/** The mark of what the last file said in each of a job's cells. Undefined where it said nothing. */
export type Marks = (name: CellName) => string | undefined;

/**
 * A short hash (FNV-1a) in place of the value keeps a wide list small. Marks are compared only where a
 * cell differs from the new file's, so a collision needs that and a chance of one in 262,144.
 */
export function markOf(value: CellValue): string {
  const text = String(value ?? '');
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  const folded = hash ^ (hash >>> 18);
  return DIGITS[folded & 63] + DIGITS[(folded >>> 6) & 63] + DIGITS[(folded >>> 12) & 63];
}

/** By the name of each job that the last file listed. */
export function marksByJob(
  { cells, jobs }: LastImport = { cells: [], jobs: [] },
): Map<string, Marks> {
  const places = new Map(cells.map((name, at) => [name, at * MARK_LENGTH]));
  const markIn = (marks: string, name: CellName): string | undefined => {
    const at = places.get(name) ?? marks.length;
    const mark = marks.slice(at, at + MARK_LENGTH);
    return mark === '' || mark === UNSAID ? undefined : mark;
  };
  return new Map(
    jobs.map(([id, marks]) => [id, (name): string | undefined => markIn(marks, name)]),
  );
}

/** What this file says. Of the last one, the jobs that pass `stays` are remembered still. */
export function recordImport(
  filed: readonly JobRow[],
  spoken: readonly CellName[],
  last: LastImport | undefined,
  stays: (id: string) => boolean,
  now?: Instant,
): LastImport {
  const earlier = new Map([...marksByJob(last)].filter(([id]) => stays(id)));
  const names = [
    ...new Set([...spoken, ...(((earlier.size > 0 && last?.cells) || []) as CellName[])]),
  ].slice(0, MOST_CELLS);
  const byId = new Map(filed.map((job) => [job.id, job]));
  const listedAt = new Map(last?.jobs.map(([id, , at]) => [id, at]));
  const jobs = [...new Set([...byId.keys(), ...earlier.keys()])]
    .slice(0, LIMITS.jobs)
    .map((id): LastImport['jobs'][number] => {
      const [job, marks] = [byId.get(id), earlier.get(id)];
      const said = names
        .map((name, at) =>
          job && at < spoken.length ? markOf(cellOf(job, name)) : (marks?.(name) ?? UNSAID),
        )
        .join('');
      const listed = job ? now : listedAt.get(id);
      return listed === undefined ? [id, said] : [id, said, listed];
    });
  return { cells: names, jobs };
}
