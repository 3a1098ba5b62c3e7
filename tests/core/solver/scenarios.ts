import * as fc from 'fast-check';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import type { JobRow } from '../../../src-core/model/job.ts';
import { toShop } from '../../../src-core/solver/problem/to-shop.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';

/** One machine, which serves both as its problem and as the shop. */
export function problemOf(input: ScenarioInput) {
  const shop = toShop(requireInstance(input));
  return { ...shop.machines[0], ...shop };
}

/** Options for a seeded property. `PROPERTY_TIMES` multiplies its runs. */
export const runs = (count: number) => ({
  seed: 13,
  endOnFailure: true,
  numRuns: count * Number(process.env.PROPERTY_TIMES ?? 1),
});

export function scenarioOf(jobs: Partial<JobRow>[], overrides: Partial<ScenarioInput> = {}) {
  return newScenarioInput({
    jobs: jobs.map((job, key) => ({ key, id: `J${key + 1}`, ...job })),
    ...overrides,
  });
}

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const oftenZero = (max: number) =>
  fc.oneof({ weight: 1, arbitrary: fc.constant(0) }, { weight: 4, arbitrary: whole(1, max) });
const FAMILIES = ['A', 'B', 'C'];

/** Whole numbers, decimals, minutes in hours, and values that no grid holds. */
const UNITS = [
  (n: number) => n,
  (n: number) => n,
  (n: number) => n / 10,
  (n: number) => n / 4,
  (n: number) => n / 60,
  (n: number) => n * (1 + Math.sin(n) ** 2 / 50),
];

interface Options {
  maxJobs: number;
  minJobs?: number;
  /** Locks, changeovers and a plan start. */
  machine?: boolean;
  /** Whole-number times only. */
  wholeTimes?: boolean;
}

/** Small scenarios full of zeros, ties, negative times and due dates before releases. */
export function scenarios({ maxJobs, minJobs = 0, machine = false, wholeTimes = false }: Options) {
  const job = fc.record({
    release: whole(-6, 25),
    due: whole(-10, 45),
    shortest: oftenZero(7),
    range: oftenZero(5),
    baseCost: oftenZero(3),
    speedupCost: oftenZero(9),
    tardinessCost: oftenZero(7),
    earlinessCost: oftenZero(5),
    family: fc.constantFrom(...FAMILIES, ...FAMILIES, ''),
    lock: fc.oneof(
      { weight: 4, arbitrary: fc.constant(null) },
      { weight: 1, arbitrary: fc.tuple(whole(0, 15), fc.boolean()) },
    ),
  });
  return fc
    .record({
      jobs: fc.array(job, { minLength: minJobs, maxLength: maxJobs, size: 'max' }),
      time: fc.constantFrom(...(wholeTimes ? UNITS.slice(0, 1) : UNITS)),
      money: fc.constantFrom(...UNITS),
      changeovers: fc.array(fc.tuple(oftenZero(8), oftenZero(20)), { minLength: 9, maxLength: 9 }),
      initialFamily: fc.constantFrom('', ...FAMILIES),
      start: fc.option(whole(-3, 8), { freq: 2 }),
    })
    .map(({ jobs, time, money, changeovers, initialFamily, start }) => {
      const rows = jobs.map(({ release, due, shortest, range, family, lock, ...costs }) => {
        const lockedStart = lock && time(release + lock[0]);
        const minDuration = time(shortest);
        return {
          release: time(release),
          due: time(due),
          minDuration,
          maxDuration: time(shortest + range),
          ...Object.fromEntries(Object.entries(costs).map(([field, cost]) => [field, money(cost)])),
          ...(machine ? { family } : {}),
          ...(machine && lockedStart !== null
            ? { lockedStart, lockedEnd: lock?.[1] ? lockedStart + minDuration : undefined }
            : {}),
        };
      });
      if (!machine) return scenarioOf(rows);
      const rules = changeovers
        .map(([duration, cost], pair) => ({
          from: FAMILIES[Math.floor(pair / 3)],
          to: FAMILIES[pair % 3],
          time: time(duration),
          cost: money(cost),
        }))
        .filter(({ from, to }) => from !== to || from === 'C');
      return scenarioOf(rows, {
        start: start && time(start),
        changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily },
      });
    })
    .filter((input) => checkScenario(input).instance !== null);
}

export const listedOrder = (size: number) => Array.from({ length: size }, (_, job) => job);

export function* permutations(items: number[]): Generator<number[]> {
  if (items.length <= 1) yield items;
  else
    for (const item of items)
      for (const rest of permutations(items.filter((other) => other !== item)))
        yield [item, ...rest];
}
