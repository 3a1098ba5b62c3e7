import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateScenario, SCENARIO_KINDS } from '../../../src-core/generator/generate-scenario.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { knownInstances, type KnownValues } from '../../core/solver/known-instances.ts';
import { scenarioOf } from '../../core/solver/scenarios.ts';
import type { Bench } from './measure.ts';

export type BenchInstance = Partial<KnownValues> & { instance: string; input: ScenarioInput };

export function generated(sizes: number[], seed: number, families = 0): BenchInstance[] {
  return sizes.flatMap((jobs) =>
    SCENARIO_KINDS.map((kind) => ({
      instance: `${kind}-${jobs}`,
      input: generateScenario({ kind, jobs, seed, families }),
    })),
  );
}

export function wholeModelInstances({ folder, seed }: Bench): BenchInstance[] {
  return folder ? knownInstances(join(folder, 'full')) : generated([20, 50, 100, 200, 1000], seed);
}

export function fixedInstances(folder: string): BenchInstance[] {
  return knownInstances<{ instance: string; optimum: number }>(join(folder, 'fixed')).map(
    (known) => ({ ...known, best: known.optimum }),
  );
}

const integersIn = (text: string) => (text.match(/\d+/g) ?? []).map(Number);

/** Each instance is its durations, then its weights, then its due dates. */
export function weightedTardinessInstances(folder: string, size: number): BenchInstance[] {
  const read = (name: string) =>
    integersIn(readFileSync(join(folder, 'orlib-wt', `${name}.txt`), 'utf8'));
  const data = read(`wt${size}`);
  return read(size === 100 ? 'wtbest100b' : `wtopt${size}`).map((best, index) => {
    const at = (list: number, job: number) => data[(3 * index + list) * size + job];
    const jobs = Array.from({ length: size }, (_, job) => ({
      maxDuration: at(0, job),
      tardinessCost: at(1, job),
      due: at(2, job),
    }));
    return { instance: `wt${size}-${index + 1}`, best, input: scenarioOf(jobs) };
  });
}

/** Ten job lists, each with the due date at 2, 4, 6 and 8 tenths of the total duration. */
export function commonDueDateInstances(folder: string, size: number): BenchInstance[] {
  const read = (name: string) => readFileSync(join(folder, 'orlib-sch', `${name}.txt`), 'utf8');
  const data = integersIn(read(`sch${size}`));
  const lines = read('upper_bounds_biskup_feldmann').split('\n');
  const heading = lines.findIndex((line) => line.startsWith(`n=${size} `));
  return lines.slice(heading + 1, heading + 11).flatMap((line, index) => {
    const at = (job: number, field: number) => data[2 + index * (3 * size + 1) + 3 * job + field];
    const jobs = Array.from({ length: size }, (_, job) => ({
      maxDuration: at(job, 0),
      earlinessCost: at(job, 1),
      tardinessCost: at(job, 2),
    }));
    const work = jobs.reduce((sum, job) => sum + job.maxDuration, 0);
    return integersIn(line).map((best, column) => {
      const tenths = 2 * (column + 1);
      const due = Math.floor((tenths * work) / 10);
      return {
        instance: `sch${size}-${index + 1}-0.${tenths}`,
        best,
        input: scenarioOf(jobs.map((job) => ({ ...job, due }))),
      };
    });
  });
}
