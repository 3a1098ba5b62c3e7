import { generated, wholeModelInstances } from './instances.ts';
import {
  amount,
  limitOf,
  mean,
  measure,
  percent,
  requireValidBound,
  seconds,
  table,
  type Bench,
} from './measure.ts';
import { mipCost } from './mip.ts';

export async function wholeModel(bench: Bench) {
  const instances = wholeModelInstances(bench);
  const limit = (size: number) => limitOf(bench, size > 200 ? 30 : 10);
  // HiGHS uses one thread, so two instances run side by side.
  const mipCosts: number[] = [];
  for (let first = 0; bench.mip && first < instances.length; first += 2) {
    mipCosts.push(
      ...(await Promise.all(
        instances
          .slice(first, first + 2)
          .map(({ input }) => mipCost(input, limit(input.jobs.length))),
      )),
    );
  }

  const row = table('The whole model', [
    'Instance',
    'Reference',
    'Cost',
    'Above reference',
    'Bound',
    'Gap',
    'Time',
    'Paper',
    'HiGHS',
  ]);
  const results: {
    size: number;
    above: number;
    gap: number;
    isProven: boolean;
    seconds: number;
  }[] = [];
  for (const [index, { instance, input, best }] of instances.entries()) {
    const size = input.jobs.length;
    const result = await measure(input, { timeLimit: limit(size), seed: bench.seed });
    const paper = await measure(input, { method: 'paper' });
    requireValidBound(instance, result.bound, best);
    const above = result.cost / (best ?? NaN) - 1;
    row(
      instance,
      amount(best),
      amount(result.cost),
      percent(above),
      amount(result.bound),
      result.isProven ? 'optimal' : percent(result.gap),
      seconds(result.seconds),
      amount(paper.cost),
      amount(mipCosts[index]),
    );
    const longer =
      size === 50 && !result.isProven
        ? await measure(input, { timeLimit: limitOf(bench, 60), seed: bench.seed })
        : result;
    results.push({
      size,
      above,
      gap: result.gap,
      isProven: longer.isProven,
      seconds: longer.seconds,
    });
  }

  const summary = table('The whole model, by size', [
    'Jobs',
    'Mean above reference',
    'Worst',
    'Mean gap',
    'Proven optimal',
    'Longest run',
  ]);
  for (const [least, most] of [
    [20, 20],
    [50, 50],
    [100, 100],
    [200, 200],
    [20, 200],
    [1000, 1000],
  ]) {
    const group = results.filter(({ size }) => size >= least && size <= most);
    const above = group.map((result) => result.above);
    summary(
      least === most ? least : `${least} to ${most}`,
      percent(mean(above)),
      percent(Math.max(...above)),
      percent(mean(group.map(({ gap }) => gap))),
      `${group.filter(({ isProven }) => isProven).length} of ${group.length}`,
      seconds(Math.max(...group.map((result) => result.seconds))),
    );
  }
}

export async function withFamilies(bench: Bench) {
  const timeLimit = limitOf(bench, 10);
  const row = table(`Five families with changeovers, ${timeLimit} s`, [
    'Instance',
    'Cost',
    'Bound',
    'Gap',
    'Time',
    'Paper',
  ]);
  for (const { instance, input } of generated([50, 200], bench.seed, 5)) {
    const result = await measure(input, { timeLimit, seed: bench.seed });
    const paper = await measure(input, { method: 'paper' });
    row(
      instance,
      amount(result.cost),
      amount(result.bound),
      result.isProven ? 'optimal' : percent(result.gap),
      seconds(result.seconds),
      amount(paper.cost),
    );
  }
}

export async function longProofs(bench: Bench) {
  const row = table('200 jobs in a minute', ['Instance', 'Cost', 'Gap', 'Time']);
  for (const { instance, input, best } of wholeModelInstances(bench)) {
    if (input.jobs.length !== 200) continue;
    const result = await measure(input, { timeLimit: limitOf(bench, 60), seed: bench.seed });
    requireValidBound(instance, result.bound, best);
    const gap = result.isProven ? 'optimal' : percent(result.gap);
    row(instance, amount(result.cost), gap, seconds(result.seconds));
  }
}
