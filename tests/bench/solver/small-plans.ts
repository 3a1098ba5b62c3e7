import * as fc from 'fast-check';
import { shopScenarios } from '../../core/solver/shop-scenarios.ts';
import { measure, seconds, table, type Bench } from './measure.ts';

/** Shop data with rates, cents and placeholders, at the largest size that is solved over all subsets. */
export async function smallPlans(bench: Bench) {
  const row = table('12 jobs of shop data', ['Families', 'Plans', 'Proven', 'Median', 'Slowest']);
  for (const manyFamilies of [false, true]) {
    const drawn = shopScenarios({ minJobs: 12, maxJobs: 12, manyFamilies });
    const results = [];
    for (const input of await fc.sample(drawn, { seed: bench.seed, numRuns: bench.quick ? 5 : 25 }))
      results.push(await measure(input, {}));
    const times = results.map((result) => result.seconds).sort((a, b) => a - b);
    const proven = results.filter(({ isProven }) => isProven).length;
    row(
      manyFamilies ? 12 : 3,
      results.length,
      proven,
      seconds(times[times.length >> 1]),
      seconds(times[times.length - 1]),
    );
  }
}
