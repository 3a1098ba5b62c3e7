import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import { keysOf } from '../../src-core/model/order.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { completeShopOrder, toShop } from '../../src-core/solver/index.ts';
import type { RunningApp } from '../e2e/harness/running-app.ts';

type Change = (input: ScenarioInput) => ScenarioInput;

const withCells =
  (cellsOf: (job, index: number) => object): Change =>
  (input) => ({
    ...input,
    jobs: input.jobs.map((job, index) => ({ ...job, ...cellsOf(job, index) })),
  });

const missCosts = withCells((_, index) => ({ missCost: 50 + (index % 7) * 40 }));
/** A month after the due date, so that the plan by due date keeps them. */
const latestEnds = withCells(({ due }, index) =>
  index % 3 === 0
    ? {
        latestEnd: new Date(Date.parse(due.slice(0, 10)) + 30 * 86_400_000)
          .toISOString()
          .slice(0, 10),
      }
    : {},
);
/** Of unlike speeds, and every fourth on a shift of its own. Together they are about as fast as one. */
const onMachines =
  (count: number): Change =>
  (input) => ({
    ...withCells(({ minDuration, maxDuration }) => ({
      minDuration: count * minDuration,
      maxDuration: count * maxDuration,
    }))(input),
    machines: Array.from({ length: count }, (_, m) => ({
      name: `M${m + 1}`,
      speed: [1, 1.25, 2, 1][m % 4],
      ...(m % 4 === 3 && { shifts: parseWorkingHours('Mon-Sat 08:00-16:00') }),
    })),
  });

/** Each rule of a shop, put on a plain scenario. */
export const RULED_CASES: Record<string, Change> = {
  'with miss costs': missCosts,
  'for most orders on time': (input) => ({ ...input, goal: 'on-time' }),
  'with latest ends': latestEnds,
  'with no pauses': (input) => ({ ...input, noPause: true }),
  'late by the clock': (input) => ({ ...input, lateness: 'clock' }),
  'across 4 machines': onMachines(4),
  'across 50 machines': onMachines(50),
};

/** Stores a scenario with a run of its jobs by due date, and gives its id. */
export async function storeByDueDate(app: RunningApp, name: string, input: ScenarioInput) {
  const { id } = await app.call('scenarios.create', { name, input });
  const instance = requireInstance(input);
  const order = input.machines
    ? keysOf(instance, completeShopOrder(toShop(instance), []))
    : input.jobs
        .toSorted((a, b) => String(a.due).localeCompare(String(b.due)))
        .map(({ key }) => key);
  await app.call('runs.keep', { scenarioId: id, order, name: '' });
  return id;
}
