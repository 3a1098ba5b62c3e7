import { weightedTardinessInstances, type BenchInstance } from './instances.ts';
import {
  limitOf,
  mean,
  measure,
  percent,
  requireValidBound,
  table,
  type Bench,
} from './measure.ts';
import { oddInstances } from './odd-instances.ts';
import { landingInstances, listedInstances } from './shop-instances.ts';

/** Published values are rounded to this. */
const CENT = 0.005;

type Row = [name: string, seconds: number, instances: (folder: string) => BenchInstance[]];

const shop = (ending: RegExp) => (folder: string) =>
  listedInstances(folder, 'shop').filter(({ instance }) => ending.test(instance));
const landing = (isOne: boolean, isOptimal: boolean) => (folder: string) =>
  landingInstances(folder).filter(
    (known) => !known.input.machines === isOne && known.isOptimal === isOptimal,
  );

export const shopData = (bench: Bench) =>
  compare(bench, 'Order books with changeovers', [
    ['shop/, 40 jobs', 10, shop(/-40$/)],
    ['shop/, 100 jobs', 10, shop(/-100$/)],
    ['shop/, 300 jobs', 10, shop(/-300$/)],
  ]);

export const publicSets = (bench: Bench) =>
  compare(bench, 'Lateness alone', [
    ['setups/', 10, (folder) => listedInstances(folder, 'setups', 'start')],
    ['orlib-wt/, 100 jobs', 10, (folder) => weightedTardinessInstances(folder, 100)],
    ['wt-1000/', 10, (folder) => listedInstances(folder, 'wt-1000')],
  ]);

export const severalMachines = (bench: Bench) =>
  compare(bench, 'Several machines', [
    ['shop/, 3 and 8 machines', 30, shop(/x\d+$/)],
    ['parallel-wt/', 5, (folder) => listedInstances(folder, 'parallel-wt')],
  ]);

export const runways = (bench: Bench) =>
  compare(bench, 'Aircraft landing', [
    ['One runway, optimal', 10, landing(true, true)],
    ['One runway, best known', 10, landing(true, false)],
    ['2 to 5 runways, optimal', 10, landing(false, true)],
    ['2 to 5 runways, best known', 10, landing(false, false)],
  ]);

export async function oddCases(bench: Bench) {
  const print = table('Odd cases', ['Instance', 'Cost', 'Gap', 'Time']);
  for (const { instance, input } of oddInstances(bench.seed)) {
    const { cost, gap, isProven, seconds } = await measure(input, {
      timeLimit: limitOf(bench, 10),
      seed: bench.seed,
    });
    print(
      instance,
      cost.toFixed(1),
      isProven ? 'optimal' : percent(gap),
      `${seconds.toFixed(1)} s`,
    );
  }
}

async function compare(bench: Bench, title: string, rows: Row[]) {
  if (!bench.folder) return console.log(`\n${title}: skipped, since it needs a data folder.`);
  const print = table(title, [
    'Set',
    'Limit',
    'Runs',
    'Reached',
    'Above, mean',
    'At worst',
    'Proven',
    'Mean gap',
    'Missed',
  ]);
  for (const [name, limit, load] of rows) {
    const all = load(bench.folder);
    const timeLimit = limitOf(bench, limit);
    const stride = Math.ceil(all.length / bench.most);
    const results = [];
    for (const { instance, input, best = NaN } of all.filter((_, index) => index % stride === 0)) {
      for (let seed = bench.seed; seed < bench.seed + bench.seeds; seed++) {
        const result = await measure(input, { timeLimit, seed });
        requireValidBound(instance, result.bound, best + CENT);
        const above = Math.abs(result.cost - best) <= CENT ? 0 : result.cost / best - 1;
        results.push({ ...result, instance, above });
      }
    }
    const missed = results.filter(({ above }) => above > 0);
    // There is no share of an optimum of nothing. Such a miss is still counted and named.
    const shares = results.map(({ above }) => above).filter(Number.isFinite);
    print(
      name,
      `${timeLimit} s`,
      results.length,
      results.length - missed.length,
      percent(mean(shares)),
      percent(Math.max(...shares)),
      results.filter(({ isProven }) => isProven).length,
      percent(mean(results.map(({ gap }) => gap))),
      missed.map(({ instance, above }) => `${instance} (${percent(above)})`).join(', ') || 'none',
    );
  }
}
