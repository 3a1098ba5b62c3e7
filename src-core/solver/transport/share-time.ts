import { geometric } from '../../base/portable-math.ts';
import { isLocked, type Problem } from '../problem/problem.ts';
import { largest } from '../problem/time-grid.ts';
import type { Task } from '../tasks/task.ts';
import { Transport, type Lot } from './transport.ts';

const PERIODS = { rough: 48, fine: 500, perJob: 2 };
/** Past this, jobs that are alike go in one lot. */
const MOST_LOTS = 1200;
/** Lots are made among so many of them that are due at about the same time. */
const LOTS_PER_BLOCK = 16;
/** The share of the periods that are spread evenly, whatever the prices do. */
const EVEN_SHARE = 0.15;
/** Times the highest rate. */
const LOCK_RATE = 100;

export interface SharedTime extends Pick<Transport, 'prices' | 'middles'> {
  edges: readonly number[];
  capacity: number;
  /** As the transport runs the jobs. It ignores locks. */
  order: number[];
}

/**
 * The prices of time where nothing costs for being early or fast, up to `end`. A rough transport shows
 * where they change, and a second has its periods there. Null where `work` pays for neither.
 */
export function* shareTime(
  problem: Problem,
  { end, capacity, work }: { end: number; capacity: number; work: number },
): Task<SharedTime | null> {
  if (end <= problem.start) return null;
  const groups = groupJobs(problem);
  const lots = toLots(problem, groups);
  const length = end - problem.start;
  let edges = wholeEdges(PERIODS.rough, (share) => problem.start + share * length);
  let transport = new Transport(lots, edges, capacity);
  if (!(yield* transport.solve(work))) return null;

  // The work grows with nearly the square of the periods.
  const affordable = PERIODS.rough * geometric(1, Math.min(1e6, work / (transport.work + 1)), 0.58);
  const count = Math.floor(Math.min(PERIODS.fine, PERIODS.perJob * problem.size, affordable));
  if (count > PERIODS.rough) {
    const fineEdges = edgesWherePricesChange(edges, transport.prices, count);
    const fine = new Transport(lots, fineEdges, capacity);
    if (yield* fine.solve(1.5 * work)) [transport, edges] = [fine, fineEdges];
  }
  const order = transport.order().flatMap((lot) => groups[lot]);
  return { edges, capacity, prices: transport.prices, middles: transport.middles, order };
}

function rateOf({ tardinessCost, minDuration }: Problem, job: number): number {
  return minDuration[job] > 0 ? tardinessCost[job] / minDuration[job] : 0;
}

function groupJobs(problem: Problem): number[][] {
  const perLot = Math.ceil(problem.size / MOST_LOTS);
  const cut = (jobs: readonly number[], size: number): number[][] =>
    Array.from({ length: Math.ceil(jobs.length / size) }, (_, k) =>
      jobs.slice(k * size, (k + 1) * size),
    );
  const byDue = [...problem.due.keys()].sort((a, b) => problem.due[a] - problem.due[b]);
  return cut(byDue, LOTS_PER_BLOCK * perLot).flatMap((block) =>
    cut(
      block.sort((a, b) => rateOf(problem, b) - rateOf(problem, a)),
      perLot,
    ),
  );
}

function toLots(problem: Problem, groups: readonly number[][]): Lot[] {
  const { release, due, minDuration } = problem;
  const rates = due.map((_, job) => (isLocked(problem, job) ? 0 : rateOf(problem, job)));
  const lockRate = LOCK_RATE * largest(rates);
  return groups.map((jobs) => {
    const job = jobs[jobs.length >> 1];
    return {
      amount: jobs.reduce((sum, own) => sum + minDuration[own], 0),
      release: release[job],
      lateFrom: due[job],
      lead: minDuration[job] / 2,
      rate: isLocked(problem, job) ? lockRate : rates[job],
    };
  });
}

/** Whole times, each once. */
export function wholeEdges(periods: number, timeAt: (share: number) => number): number[] {
  return [
    ...new Set(Array.from({ length: periods + 1 }, (_, k) => Math.round(timeAt(k / periods)))),
  ];
}

function edgesWherePricesChange(
  edges: readonly number[],
  prices: Float64Array,
  count: number,
): number[] {
  const periods = edges.length - 1;
  const changes = Array.from({ length: periods }, (_, k) =>
    Math.sqrt(
      Math.abs(prices[Math.max(0, k - 1)] - prices[k]) + Math.abs(prices[k] - prices[k + 1]),
    ),
  );
  const total = changes.reduce((sum, change) => sum + change, 0);
  if (total === 0) return [...edges];
  const shares = changes.map(
    (change) => EVEN_SHARE / periods + ((1 - EVEN_SHARE) * change) / total,
  );
  let [period, before] = [0, 0];
  return wholeEdges(count, (share) => {
    for (; period < periods - 1 && before + shares[period] < share; period++)
      before += shares[period];
    return (
      edges[period] + ((share - before) / shares[period]) * (edges[period + 1] - edges[period])
    );
  });
}
