import { checkScenario } from '../../check/check-scenario.ts';
import { planningInput } from '../../model/planning-input.ts';
import type { ScenarioInput } from '../../model/scenario.ts';

const LOCK_FIELDS = new Set(['lockedStart', 'lockedEnd', 'lockedMachine']);

/** Whether every plan for `after` is a plan for `before`, so that a bound for `before` still holds. */
export function onlyAddsLocks(before: ScenarioInput, after: ScenarioInput): boolean {
  // A lock may force more jobs to be late, and such a plan may cost less.
  if (after.goal === 'on-time') return false;
  if (withoutLocks(planningInput(before)) !== withoutLocks(planningInput(after))) return false;
  const [wide, narrow] = [checkScenario(before).instance, checkScenario(after).instance];
  if (!wide || !narrow) return false;
  return wide.jobs.every(({ lock, release }, index) => {
    const next = narrow.jobs[index].lock;
    // A lock may lie before the plan start, where the job could not have run without it.
    return lock
      ? lock.start === next?.start && lock.end === next.end
      : !next || next.start >= release;
  });
}

function withoutLocks({ jobs, ...settings }: ScenarioInput): string {
  const rows = jobs.map((row) =>
    Object.entries(row)
      .filter(([field]) => !LOCK_FIELDS.has(field))
      .sort(),
  );
  return JSON.stringify([settings, rows]);
}
