import { costScale, meanDuration } from '../search/cost-scale.ts';
import { offerBound, type SearchContext } from '../search/findings.ts';
import { geometric } from '../search/portable-math.ts';
import type { Task } from '../search/task.ts';
import { roundBoundUp } from './rounding.ts';
import { Steps } from './steps.ts';
import { TimePrices } from './time-prices.ts';

const PASSES = { least: 10, most: 300 };
const WORK_PER_JOB = 1500;
const WORK_PER_JOB_AND_PERIOD = 6;
/** The first step, as a share of the mean price, and how far the steps then shrink. */
const FIRST_STEP = 0.03;
const SHRINKAGE = 0.02;

/**
 * Raises the price of time where the jobs want more than there is, and lowers it elsewhere, for
 * about `work`. Returns what each job pays at the best prices found.
 */
export function* ascendPrices({ problem, best }: SearchContext, work: number): Task<Float64Array> {
  const market = new TimePrices(problem, best.order);
  const { prices, edges, demand } = market;
  const workPerPass = problem.size * (WORK_PER_JOB + WORK_PER_JOB_AND_PERIOD * prices.length);
  const passes = Math.max(PASSES.least, Math.min(PASSES.most, work / workPerPass));
  const meanPrice = prices.reduce((sum, price) => sum + price) / prices.length;
  const firstStep = Math.max(
    FIRST_STEP * meanPrice,
    (0.3 * costScale(problem)) / meanDuration(problem),
  );
  const steps = new Steps(prices.length);
  const jobCosts = new Float64Array(problem.size);
  let highest = -Infinity;

  for (let pass = 0; pass < passes; pass++) {
    const bound = market.bound();
    if (bound > highest) {
      highest = bound;
      jobCosts.set(market.jobCosts);
      offerBound(
        best,
        roundBoundUp(bound, 1e-14 * problem.size * (Math.abs(bound) + 2 * market.horizonPrice)),
      );
    }
    const step = firstStep * geometric(1, SHRINKAGE, pass / passes);
    for (let period = 1; period < prices.length - 1; period++) {
      const excess = demand[period] / (edges[period + 1] - edges[period]) - 1;
      prices[period] = Math.max(0, prices[period] + step * steps.next(period, excess));
    }
    yield workPerPass;
  }
  return jobCosts;
}
