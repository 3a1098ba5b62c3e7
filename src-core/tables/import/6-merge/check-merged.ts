import { LIMITS } from '../../../base/limits.ts';
import { checkScenario } from '../../../check/check-scenario.ts';
import { isOpen } from '../../../model/job-status.ts';
import { isFilled } from '../../../model/job.ts';
import { hasOwnDurations } from '../../../model/own-durations.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import type { ReadRow } from '../5-read-rows/job-table.ts';
import { count, type BadCell, type Findings } from '../terms/findings.ts';
import type { Merged } from './merge-jobs.ts';

/** Mistakes in jobs that the file does not touch are the scenario's own, and do not stop an import. */
export function checkMerged(
  input: ScenarioInput,
  { jobs, imported }: Merged,
  rows: readonly ReadRow[],
  findings: Findings,
): void {
  if (jobs.length > LIMITS.jobs) {
    const message = `That would make ${count(jobs.length, 'job')}. The limit is ${count(LIMITS.jobs, 'job')}.`;
    findings.problems.push({ message });
    return;
  }
  const rowOf = new Map(imported.map((job, at) => [job?.key, rows[at].number]));
  const unreadable = new Set(findings.badCells.map(({ row }) => row));
  for (const { message, job, setting } of checkScenario(input).issues) {
    if (setting === 'calendar') findings.problems.push({ message });
    const row = job && rowOf.get(job.key);
    if (job && row && !unreadable.has(row)) {
      findings.badCells.push({ row, target: job.field, message });
    }
  }
}

export function findEmptyDurations({ imported }: Merged, rows: readonly ReadRow[]): BadCell[] {
  return imported.flatMap((job, at) =>
    job && isOpen(job) && !isFilled(job.maxDuration) && !hasOwnDurations(job)
      ? { row: rows[at].number, target: 'maxDuration', message: 'Enter a number here.' }
      : [],
  );
}
