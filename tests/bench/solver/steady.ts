import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { runningOrder } from '../../../src-core/model/order.ts';
import { generated } from './instances.ts';
import { amount, limitOf, measure, percent, table, type Bench } from './measure.ts';
import { listedInstances } from './shop-instances.ts';

const MOVES = [1, 2, 5, 10, 15, 25];

/** A good plan of 100 jobs gets a rush order: five typical jobs long, due at once, and ten times as dear when late. */
export async function steadyPlans(bench: Bench) {
  const timeLimit = limitOf(bench, 5);
  const row = table(`The share of a free search's saving that so many moves get, ${timeLimit} s`, [
    'Instance',
    'Order kept',
    'Free search',
    ...MOVES.map(String),
  ]);
  const instances = bench.folder
    ? listedInstances(bench.folder, 'shop').filter(({ instance }) => instance.endsWith('-100'))
    : generated([100], bench.seed, 5);
  for (const { instance, input } of instances) {
    const settings = { timeLimit, seed: bench.seed };
    const order = runningOrder(input, (await measure(input, settings)).schedule);
    const { jobs } = requireInstance(input);
    const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
    const maxDuration = 5 * median(jobs.map((job) => job.maxDuration));
    const tardinessCost = 10 * median(jobs.map((job) => job.tardinessCost));
    const rush = {
      key: 1e6,
      id: 'Rush',
      due: 2 * maxDuration,
      maxDuration,
      tardinessCost,
      family: jobs[0].family,
    };
    const after = { ...input, jobs: [...input.jobs, rush] };
    const within = async (maxMoves: number) =>
      (await measure(after, settings, {}, { keep: { order, maxMoves } })).cost;
    const [kept, free] = [
      await within(0),
      (await measure(after, settings, {}, { startOrder: order })).cost,
    ];
    const shares = [];
    for (const moves of MOVES) shares.push(percent((kept - (await within(moves))) / (kept - free)));
    row(instance, amount(kept), amount(free), ...shares);
  }
}
