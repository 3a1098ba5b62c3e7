import {
  commonDueDateInstances,
  fixedInstances,
  weightedTardinessInstances,
  type BenchInstance,
} from './instances.ts';
import {
  limitOf,
  mean,
  measure,
  percent,
  requireValidBound,
  seconds,
  table,
  type Bench,
} from './measure.ts';

export const fixedDurations = (bench: Bench) =>
  compare(bench, 'Fixed durations', 10, [50, 100], (folder, size) =>
    fixedInstances(folder).filter(({ input }) => input.jobs.length === size),
  );

export const weightedTardiness = (bench: Bench) =>
  compare(bench, 'OR-Library weighted tardiness', 2, [40, 50, 100], weightedTardinessInstances);

export const commonDueDate = (bench: Bench) =>
  compare(bench, 'OR-Library common due date', 2, [10, 20, 50, 100, 200], commonDueDateInstances);

async function compare(
  bench: Bench,
  title: string,
  limit: number,
  sizes: number[],
  load: (folder: string, size: number) => BenchInstance[],
) {
  if (!bench.folder) return console.log(`\n${title}: skipped, since it needs a data folder.`);
  const timeLimit = limitOf(bench, limit);
  const row = table(`${title}, ${timeLimit} s`, [
    'Jobs',
    'Instances',
    'Reached',
    'Beaten',
    'Proven optimal',
    'Mean gap',
    'Slowest to reach',
    'Missed',
  ]);
  for (const size of sizes) {
    const instances = load(bench.folder, size).filter(
      (_, index, all) => !bench.quick || all.length < 10 || index % 9 === 0,
    );
    const results = [];
    for (const { instance, input, best = NaN } of instances) {
      const result = await measure(input, { timeLimit, seed: bench.seed });
      requireValidBound(instance, result.bound, best);
      results.push({ ...result, instance, best });
    }
    const missed = results.filter(({ cost, best }) => cost > best);
    row(
      size,
      results.length,
      results.length - missed.length,
      results.filter(({ cost, best }) => cost < best).length,
      results.filter(({ isProven }) => isProven).length,
      percent(mean(results.map(({ gap }) => gap))),
      seconds(Math.max(...results.map(({ secondsToReach, best }) => secondsToReach(best) ?? 0))),
      missed.map(({ instance, cost, best }) => `${instance} (+${cost - best})`).join(', ') ||
        'none',
    );
  }
}
