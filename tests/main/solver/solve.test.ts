import { expect, test } from 'vitest';
import type { SolveProgress } from '../../../src-core/contract/runs.ts';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import { defaultSettings, type SolveSettings } from '../../../src-core/model/run.ts';
import { WORKER_FILE } from '../../../src-main/system/installation.ts';
import { solve, type SolveOptions, type SolveResult } from '../../../src-main/solver/solve.ts';
import { FIXTURES, knownInstances } from '../../core/solver/known-instances.ts';
import { scenarioOf } from '../../core/solver/scenarios.ts';

const hard = generateScenario({ kind: 'peak', jobs: 400, seed: 1 });
const keysOf = ({ solution }: SolveResult) => solution.schedule.jobs.map(({ key }) => key);

function run(
  input = hard,
  settings: Partial<SolveSettings> = {},
  options: Partial<SolveOptions> = {},
  startOrder?: number[],
) {
  return solve(
    { input, settings: { ...defaultSettings(2), timeLimit: null, ...settings }, startOrder },
    { workerFile: WORKER_FILE, ...options },
  );
}

test('each method gives its known result on real threads', async () => {
  const [{ input, given, paper, paperBound, best }] = knownInstances(FIXTURES);
  const results = [
    await run(input, { method: 'given' }),
    await run(input, { method: 'paper' }),
    await run(input),
  ];
  expect(
    results.map(({ solution, outcome }) => [
      solution.schedule.cost.total,
      solution.lowerBound,
      solution.status,
      outcome,
    ]),
  ).toEqual([
    [given, paperBound, 'feasible', 'finished'],
    [paper, paperBound, 'feasible', 'finished'],
    [best, best, 'optimal', 'finished'],
  ]);
});

test('the same seed, threads and iterations give the same schedule and bound, and another seed does not', async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => run(hard, { iterations: 3, seed })),
  );
  expect({ ...again.solution, seconds: 0 }).toEqual({ ...first.solution, seconds: 0 });
  expect(keysOf(other)).not.toEqual(keysOf(first));
});

test('a schedule is reported at once, and Stop keeps the best one so far', async () => {
  const stop = new AbortController();
  const reports: SolveProgress[] = [];
  const onProgress = (progress: SolveProgress) => {
    reports.push(progress);
    if (progress.cost < reports[0].cost && progress.lowerBound > 0) stop.abort();
  };
  const { solution, outcome, trace } = await run(hard, {}, { signal: stop.signal, onProgress });
  expect(reports[0].order).toHaveLength(400);
  expect(outcome).toBe('stopped');
  expect([solution.schedule.cost.total, solution.lowerBound]).toEqual([
    reports.at(-1)?.cost,
    reports.at(-1)?.lowerBound,
  ]);
  expect(trace.map(({ cost }) => cost)).toEqual(
    trace.map(({ cost }) => cost).sort((a, b) => b - a),
  );
});

test('it starts from the previous order, also where jobs have come and gone', async () => {
  const previous = await run(hard, { iterations: 2 });
  const stopped = { signal: AbortSignal.abort() };
  expect(keysOf(await run(hard, {}, stopped, keysOf(previous)))).toEqual(keysOf(previous));

  const edited = {
    ...hard,
    jobs: [...hard.jobs.slice(1), { key: 999, id: 'New', due: 5000, maxDuration: 9 }],
  };
  const resumed = keysOf(await run(edited, {}, stopped, keysOf(previous)));
  expect(resumed.filter((key) => key !== 999)).toEqual(
    keysOf(previous).filter((key) => key !== hard.jobs[0].key),
  );
});

test('a run ends at its time limit, and not before', async () => {
  // Each look at this clock finds it a second later.
  let time = 0;
  let alarm = { time: Infinity, ring: () => {} };
  const clock = {
    now() {
      time += 1000;
      if (time >= alarm.time) alarm.ring();
      return time;
    },
    at(when: number, ring: () => void) {
      alarm = { time: when, ring };
      return () => {};
    },
  };
  const { outcome, solution } = await run(hard, { timeLimit: 20 }, { clock });
  expect([outcome, solution.status]).toEqual(['finished', 'feasible']);
  expect(solution.seconds).toBeGreaterThanOrEqual(20);
  expect(solution.seconds).toBeLessThan(24);
});

test('the real clock ends a run too', async () => {
  expect(await run(hard, { timeLimit: 0.2 })).toMatchObject({ outcome: 'finished' });
});

test('with every job locked, or none at all, the run ends without a limit', async () => {
  const locked = scenarioOf(
    Array.from({ length: 30 }, (_, k) => ({
      due: 0,
      maxDuration: 2,
      lockedStart: 90 - 3 * k,
      family: `F${k % 3}`,
    })),
    { changeovers: { rules: [], defaultTime: 1, defaultCost: 5, initialFamily: '' } },
  );
  for (const input of [locked, scenarioOf([])])
    expect((await run(input)).solution.status).toBe('optimal');
});

test.each([
  ['throw new Error("boom")', /crashed: boom/],
  ['process.exit(3)', /ended unexpectedly/],
])('a worker that runs `%s` leaves an interrupted run with a schedule', async (source, message) => {
  const result = await run(hard, {}, { workerFile: new URL(`data:text/javascript,${source}`) });
  expect(result).toMatchObject({
    outcome: 'interrupted',
    error: { code: 'solver', message: expect.stringMatching(message) },
  });
  expect(keysOf(result)).toHaveLength(400);
});
