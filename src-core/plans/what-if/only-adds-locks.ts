import { machinesOf, type Job } from '../../model/instance.ts';
import { checkScenario } from '../../check/check-scenario.ts';
import { planningInput } from '../../model/planning-input.ts';
import type { ScenarioInput } from '../../model/scenario.ts';

const LOCK_FIELDS = new Set(['lockedStart', 'lockedEnd', 'lockedMachine', 'latestEnd']);

/** Whether only locks and promises were added. Every plan for `after` is then one for `before`, whose bound still holds. */
export function onlyAddsLocks(before: ScenarioInput, after: ScenarioInput): boolean {
  // A lock may force more jobs to be late, and such a plan may cost less.
  if (after.goal === 'on-time') return false;
  if (withoutLocks(planningInput(before)) !== withoutLocks(planningInput(after))) return false;
  const [wide, narrow] = [checkScenario(before).instance, checkScenario(after).instance];
  if (!wide || !narrow) return false;
  return machinesOf(wide).every((machine, m) =>
    machine.jobs.every((job, index) => isNarrowed(job, machinesOf(narrow)[m].jobs[index])),
  );
}

function isNarrowed({ lock, release, latestEnd, isBarred }: Job, next: Job): boolean {
  if (next.isBarred) return true;
  if (isBarred || next.latestEnd > latestEnd) return false;
  // A lock may lie before the plan start, where the job could not have run without it.
  return lock
    ? lock.start === next.lock?.start && lock.end === next.lock.end
    : !next.lock || next.lock.start >= release;
}

function withoutLocks({ jobs, ...settings }: ScenarioInput): string {
  const rows = jobs.map((row) =>
    Object.entries(row)
      .filter(([field]) => !LOCK_FIELDS.has(field))
      .sort(),
  );
  return JSON.stringify([settings, rows]);
}
