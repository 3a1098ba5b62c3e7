import type { Problem } from '../../problem/problem.ts';
import type { Random } from '../../../base/random.ts';
import { offerOrder, type SearchContext } from '../../tasks/findings.ts';
import { recombine } from '../../tasks/recombine.ts';
import { measured, runFor, type Task } from '../../tasks/task.ts';
import { orderCost } from '../../timing/best-times.ts';
import { passTimes } from '../../timing/pass-times.ts';
import { geometric } from '../../../base/portable-math.ts';
import { pickJobs } from '../../problem/parts.ts';
import { Dynasearch } from './dynasearch.ts';

const KICK_SWAPS = { least: 3, most: 8 };
/** The walk goes back to the best order after this many kicks that did not match it. */
const KICKS_BEFORE_RETURN = 6;
const DRIFT_PASSES = { kick: 3, whole: 30 };

/** A step takes n² work, so a larger plan is kicked a window at a time. */
const MOST_JOBS_WHOLE = 300;
const WINDOW_JOBS = { least: 30, most: 150 };
/** For each pair of jobs. */
const WINDOW_EFFORT = 500;
/** Between two descents of the whole order, windows get this many times the work of one. */
const WINDOWS_PER_DESCENT = 2;

/** Improves the best order for as long as it is run. */
export function* searchLateness(context: SearchContext): Task {
  const { problem, best, random } = context;
  if (problem.size <= MOST_JOBS_WHOLE) return yield* iterateDynasearch(context);
  const search = new Dynasearch(problem);
  for (;;) {
    const order = best.order.slice();
    drift(problem, order, random, DRIFT_PASSES.whole);
    const work = yield* measured(search.descend(order));
    yield recombine(problem, best, order, orderCost(problem, order));
    for (let left = WINDOWS_PER_DESCENT * work; left > 0;) left -= yield* kickWindow(context);
  }
}

/** Around a late job, since there is nothing to gain where all are on time. Returns the work. */
function* kickWindow(context: SearchContext): Task<number> {
  const { problem, best, random } = context;
  const order = best.order.slice();
  const times = passTimes(problem, order);
  const late = [...order.keys()].filter((k) => times.end[k] > problem.due[order[k]]);
  const width = Math.round(geometric(WINDOW_JOBS.least, WINDOW_JOBS.most, random.fraction()));
  const middle = late.at(random.below(late.length)) ?? 0;
  const from = Math.max(0, Math.min(problem.size - width, middle - random.below(width)));
  const start = times.start[from];
  const part = { ...pickJobs(problem, [...order.subarray(from, from + width)]), start };
  part.release.fill(start);
  const asBefore = Int32Array.from({ length: width }, (_, job) => job);
  const found = { order: asBefore, cost: orderCost(part, asBefore), bound: 0 };
  const work = WINDOW_EFFORT * width * width;
  yield* runFor(iterateDynasearch({ ...context, problem: part, best: found }), work);
  order.set(
    found.order.map((job) => order[from + job]),
    from,
  );
  yield 100 * problem.size + recombine(problem, best, order, orderCost(problem, order));
  return work;
}

/** Kicks the order with a few random swaps and descends again, for as long as it is run. */
function* iterateDynasearch({ problem, best, random }: SearchContext): Task {
  const search = new Dynasearch(problem);
  const order = best.order.slice();
  const home = order.slice();
  let homeCost = Infinity;
  for (let misses = 0; ;) {
    const cost = yield* search.descend(order);
    offerOrder(best, order, cost);
    if (cost <= homeCost || best.cost < homeCost) {
      home.set(cost === best.cost ? order : best.order);
      homeCost = best.cost;
      misses = 0;
    } else if (++misses % KICKS_BEFORE_RETURN === 0) {
      order.set(home);
    }
    drift(problem, order, random, DRIFT_PASSES.kick);
    for (let swaps = random.between(KICK_SWAPS.least, KICK_SWAPS.most); swaps > 0; swaps--) {
      swap(order, random.below(order.length), random.below(order.length));
    }
  }
}

/** Jobs on time can stand in many orders at one cost, and each of those opens other moves. */
function drift(
  { release, due, maxDuration }: Problem,
  order: Int32Array,
  random: Random,
  passes: number,
): void {
  for (let pass = 0; pass < passes; pass++) {
    for (let k = 0, time = release[0]; k + 1 < order.length; time += maxDuration[order[k++]]) {
      const end = time + maxDuration[order[k]] + maxDuration[order[k + 1]];
      if (end <= due[order[k]] && end <= due[order[k + 1]] && random.bits() & 3)
        swap(order, k, k + 1);
    }
  }
}

function swap(order: Int32Array, a: number, b: number): void {
  [order[a], order[b]] = [order[b], order[a]];
}
