import * as fc from 'fast-check';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { toProblem } from '../../src-core/solver/problem/to-shop.ts';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Schedule } from '../../src-core/model/schedule.ts';
import { verifySolution } from '../../src-core/check/verify.ts';
import { scheduleOrder } from '../../src-core/solver/timing/schedule-order.ts';
import { lockJobs } from '../../src-core/plans/what-if/lock-jobs.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';

export const decimal = (value: number) => Number(value.toFixed(6));

/** The best times for these jobs in this order, or null where a lock forbids it. */
export function timed(input: ScenarioInput, keys = input.jobs.map(({ key }) => key)) {
  const instance = requireInstance(input);
  return scheduleOrder(toProblem(instance), orderFromKeys(instance, keys));
}

export function planOf(input: ScenarioInput): Plan {
  const schedule = timed(input);
  if (!schedule) throw new Error('The jobs as listed break a lock.');
  return { input, instance: requireInstance(input), schedule };
}

export function planOfJobs(rows: Partial<JobRow>[], settings: Partial<ScenarioInput> = {}): Plan {
  const jobs = rows.map((row, index) => ({ key: index + 1, id: 'ABCDEFGH'[index], ...row }));
  return planOf(newScenarioInput({ jobs, ...settings }));
}

export function withCells(input: ScenarioInput, key: number, cells: Partial<JobRow>) {
  return {
    ...input,
    jobs: input.jobs.map((row) => (row.key === key ? { ...row, ...cells } : row)),
  };
}

export function verify(input: ScenarioInput, schedule: Schedule) {
  verifySolution(input, { schedule, lowerBound: 0, status: 'feasible', seconds: 0 });
}

/** Plans in whole numbers or decimals, some with changeovers, with some jobs locked where they run. */
export function smallPlans(mostJobs: number) {
  const job = fc.record({
    release: fc.nat(25),
    due: fc.integer({ min: -5, max: 45 }),
    minDuration: fc.nat(6),
    range: fc.nat(4),
    speedupCost: fc.nat(12),
    tardinessCost: fc.nat(9),
    earlinessCost: fc.nat(5),
    family: fc.constantFrom('', 'x', 'y'),
    isLocked: fc.constantFrom(false, false, false, false, true),
  });
  return fc
    .record({
      jobs: fc.array(job, { minLength: 1, maxLength: mostJobs, size: 'max' }),
      timeUnit: fc.constantFrom(1, 5, 0.1, 0.25),
      rateUnit: fc.constantFrom(1, 0.05),
      changeover: fc.nat(3),
      initialFamily: fc.constantFrom('', 'x'),
    })
    .map(({ jobs, timeUnit, rateUnit, changeover, initialFamily }) => {
      const time = (value: number) => decimal(value * timeUnit);
      const rate = (value: number) => decimal(value * rateUnit);
      const free = planOfJobs(
        jobs.map((row) => ({
          release: time(row.release),
          due: time(row.due),
          minDuration: time(row.minDuration),
          maxDuration: time(row.minDuration + row.range),
          speedupCost: rate(row.speedupCost),
          tardinessCost: rate(row.tardinessCost),
          earlinessCost: rate(row.earlinessCost),
          family: row.family,
        })),
        {
          start: 0,
          changeovers: { rules: [], defaultTime: time(changeover), defaultCost: 3, initialFamily },
        },
      );
      // Locks that take no time could tie, and then stand in either order.
      const locked = free.schedule.jobs.filter(
        ({ start, end }, index) => jobs[index].isLocked && end > start,
      );
      return lockJobs(free.input, null, locked);
    });
}
