import type { Problem } from '../../problem/problem.ts';
import type { Random } from '../../../base/random.ts';
import { offerOrder, type SearchContext } from '../../tasks/findings.ts';
import type { Task } from '../../tasks/task.ts';
import { Dynasearch } from './dynasearch.ts';

const KICK_SWAPS = { least: 3, most: 8 };
/** The walk goes back to the best order after this many kicks that did not match it. */
const KICKS_BEFORE_RETURN = 6;
const DRIFT_PASSES = 3;

/** Kicks the order with a few random swaps and descends again, for as long as it is run. */
export function* iterateDynasearch({ problem, best, random }: SearchContext): Task {
  const search = new Dynasearch(problem);
  const order = best.order.slice();
  const home = order.slice();
  let homeCost = Infinity;
  for (let misses = 0; ;) {
    const cost = search.descend(order);
    offerOrder(best, order, cost);
    if (cost <= homeCost || best.cost < homeCost) {
      home.set(cost === best.cost ? order : best.order);
      homeCost = best.cost;
      misses = 0;
    } else if (++misses % KICKS_BEFORE_RETURN === 0) {
      order.set(home);
    }
    drift(problem, order, random);
    for (let swaps = random.between(KICK_SWAPS.least, KICK_SWAPS.most); swaps > 0; swaps--) {
      swap(order, random.below(order.length), random.below(order.length));
    }
    yield search.work;
    search.work = 0;
  }
}

/** Jobs on time can stand in many orders at one cost, and each of those opens other moves. */
function drift({ release, due, maxDuration }: Problem, order: Int32Array, random: Random): void {
  for (let pass = 0; pass < DRIFT_PASSES; pass++) {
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
