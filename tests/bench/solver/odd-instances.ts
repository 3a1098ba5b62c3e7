import { geometric } from '../../../src-core/base/portable-math.ts';
import { Random } from '../../../src-core/base/random.ts';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import type { JobRow } from '../../../src-core/model/job.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { scenarioOf } from '../../core/solver/scenarios.ts';
import type { BenchInstance } from './instances.ts';

/** From 0.1 to 40 hours, spread evenly on a logarithmic scale, on a machine that is about full. */
export function shortBesideLong(jobs: number, seed: number, { step = 0.1, early = false } = {}) {
  const random = new Random(seed);
  const round = (hours: number) => Number((Math.round(hours / step) * step).toFixed(2));
  const durations = Array.from({ length: jobs }, () =>
    round(geometric(0.1, 40, random.fraction())),
  );
  const work = durations.reduce((sum, duration) => sum + duration, 0);
  return scenarioOf(
    durations.map((maxDuration) => {
      const due = round(0.95 * work * random.fraction());
      return {
        maxDuration,
        due,
        release: Math.max(0, round(due - maxDuration - 200 * random.fraction())),
        tardinessCost: random.between(1, 10),
        earlinessCost: early ? random.between(0, 10) / 10 : 0,
      };
    }),
  );
}

export const identicalJobs = (jobs: number, job: Partial<JobRow>) =>
  scenarioOf(Array.from({ length: jobs }, () => job));

/** One more job, due 73 years of minutes later, that pays for being early. */
export function withFarJob(jobs: number, seed: number, kind: 'steady' | 'overload') {
  const input = generateScenario({ kind, jobs, seed });
  const far = { key: 0, id: 'Far', due: 73 * 525600, maxDuration: 30, earlinessCost: 2 };
  return { ...input, jobs: [...input.jobs, far] };
}

/** On machines of three speeds, with the dates as much closer as there are machines. */
export function onSeveralMachines(input: ScenarioInput, count: number): ScenarioInput {
  const sooner = (time: unknown) => Math.round(Number(time) / count);
  return {
    ...input,
    machines: Array.from({ length: count }, (_, m) => ({
      name: `M${m + 1}`,
      speed: 0.9 + (m % 3) / 10,
    })),
    jobs: input.jobs.map((job) => ({ ...job, release: sooner(job.release), due: sooner(job.due) })),
  };
}

const SAME = { due: 200, maxDuration: 10, tardinessCost: 3, earlinessCost: 1 };

export const oddInstances = (seed: number): BenchInstance[] =>
  Object.entries({
    '300 jobs of 0.1 to 40 h': shortBesideLong(300, seed),
    'The same, with early costs': shortBesideLong(300, seed, { early: true }),
    'The same, to 0.01 h': shortBesideLong(300, seed, { step: 0.01 }),
    'The same, to 0.01 h and with early costs': shortBesideLong(300, seed, {
      step: 0.01,
      early: true,
    }),
    '60 identical jobs': identicalJobs(60, SAME),
    '60 identical jobs that can be sped up': identicalJobs(60, {
      ...SAME,
      minDuration: 6,
      speedupCost: 25,
    }),
    'steady-100, and one job due in 73 years': withFarJob(100, seed, 'steady'),
    'overload-100, and one job due in 73 years': withFarJob(100, seed, 'overload'),
    'overload-200 in 8 families on 3 machines': onSeveralMachines(
      generateScenario({ kind: 'overload', jobs: 200, seed, families: 8 }),
      3,
    ),
  }).map(([instance, input]) => ({ instance, input }));
