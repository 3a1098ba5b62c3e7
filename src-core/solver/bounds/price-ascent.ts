import type { Problem } from '../problem/problem.ts';
import { costScale, meanDuration } from '../problem/cost-scale.ts';
import { type Findings, type SearchContext } from '../tasks/findings.ts';
import { geometric } from '../../base/portable-math.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes } from '../timing/best-times.ts';
import type { Times } from '../timing/times.ts';
import { shadowPrices } from '../timing/shadow-prices.ts';
import { forEachTent, Steps } from './steps.ts';
import { TimePrices } from './time-prices.ts';

const MOST_PERIODS = 192;
const FEWEST_JOBS_PER_PERIOD = 4;
const PASSES = { least: 30, most: 200 };
const FIRST_STEP = { ofLevel: 0.018, ofTypicalRate: 0.1 };
/** As a share of the first. */
const LAST_STEP = 0.001;
/** Prices move in tents this many periods wide on either side, so that a long overload is felt as one. */
const TENT_WIDTHS = [1, 4, 16, 64];

/** Prices the time of one machine, within about `work`. */
export function ascendPrices({ problem, best }: SearchContext, work: number): Task<TimePrices> {
  const times = bestTimes(problem, best.order);
  const market = new TimePrices(problem, periodEdges(problem, times));
  // Any order's shadow prices are about as high as the right ones, or higher.
  const level =
    shadowPrices(problem, best.order, times).reduce((sum, price) => sum + price) / problem.size;
  return balancePrices(problem, market, { level, work, mostPasses: PASSES.most }, best);
}

/** Raises the price of time where the jobs want more than there is, and lowers it elsewhere. `level` is a guess at it. */
export function* balancePrices(
  problem: Problem,
  market: TimePrices,
  { level, work, mostPasses }: { level: number; work: number; mostPasses: number },
  best: Findings,
): Task<TimePrices> {
  const periods = market.prices.length;
  const passes = Math.max(PASSES.least, Math.min(mostPasses, Math.floor(work / market.work)));
  const tents = TENT_WIDTHS.map((width) => ({
    width,
    steps: new Steps(Math.ceil(periods / width) + 1, 1 / width),
  }));
  const firstStep = Math.max(
    FIRST_STEP.ofLevel * level,
    (FIRST_STEP.ofTypicalRate * costScale(problem)) / meanDuration(problem),
  );
  for (let pass = 0; ; pass++) {
    yield* market.settle(best);
    if (pass === passes) return market;
    const step = firstStep * geometric(1, LAST_STEP, pass / passes);
    for (const { width, steps } of tents)
      moveTents(market, width, steps, step * Math.sqrt(Math.sqrt(width)));
    for (let period = 0; period < periods; period++)
      market.prices[period] = Math.max(0, market.prices[period]);
  }
}

function moveTents(
  { prices, edges, demand, capacity }: TimePrices,
  width: number,
  steps: Steps,
  step: number,
): void {
  forEachTent(prices.length, width, (index, from, to, height) => {
    const [first, last] = [Math.max(1, from), Math.min(prices.length - 2, to)];
    let excess = 0;
    let supply = 0;
    for (let period = first; period <= last; period++) {
      const length = capacity * (edges[period + 1] - edges[period]);
      // Time that is free already cannot get cheaper.
      if (prices[period] > 0 || demand[period] > length)
        excess += height(period) * (demand[period] - length);
      supply += height(period) * length;
    }
    const change = supply > 0 ? step * steps.next(index, excess / supply) : 0;
    for (let period = first; period <= last; period++) prices[period] += height(period) * change;
  });
}

/** Periods of equally many jobs in a timed order, and a few more on either side, where a better one may run. */
function periodEdges(problem: Problem, { start, end }: Times): number[] {
  const jobsPerPeriod = Math.max(FEWEST_JOBS_PER_PERIOD, Math.ceil(problem.size / MOST_PERIODS));
  const length = Math.ceil(jobsPerPeriod * meanDuration(problem));
  const edges = new Set(start.filter((_, position) => position % jobsPerPeriod === 0));
  for (let extra = 0; extra <= problem.size / jobsPerPeriod / 3; extra++) {
    edges
      .add(Math.max(problem.start, start[0] - extra * length))
      .add(end[problem.size - 1] + extra * length);
  }
  return [...edges].sort((a, b) => a - b);
}
