import type { Order, Problem } from '../problem/problem.ts';
import { NO_PIECES, SlopeTree } from './slope-tree.ts';
import { newTimes, type Times } from './times.ts';

/** Below every real rate, so it only breaks ties: a free speed-up is not used where it gains nothing. */
const FREE_SPEEDUP_COST = 0.5;

/**
 * The cheapest times for an order, in O(n log n), leaving any rules aside. It builds the same prefix curves as
 * `appendJob`, in a tree, notes two points of each, and walks back through them. Among equally
 * cheap times a job ends as early, and then runs as slowly, as it can.
 */
export function convexTimes(problem: Problem, order: Order): Times {
  const { release, due, minDuration, maxDuration, speedupCost, family, familyCount } = problem;
  const count = order.length;
  const { start, end } = newTimes(count);
  const tree = new SlopeTree(4 * count);
  const changeoverBefore = (position: number): number => {
    const previous = position === 0 ? problem.initialFamily : family[order[position - 1]];
    return problem.changeoverTime[previous * familyCount + family[order[position]]];
  };

  let curve = NO_PIECES;
  let time = problem.start;
  for (let position = 0; position < count; position++) {
    const job = order[position];
    time += changeoverBefore(position);
    tree.splitAtLength(curve, release[job] - time);
    time = Math.max(time, release[job]);

    // Starting before this point costs the earlier jobs more than slowing down saves.
    const saving = Math.max(speedupCost[job], FREE_SPEEDUP_COST);
    tree.splitAtSlope(tree.right, -saving);
    const { left: steep, right: gentle } = tree;
    start[position] = time + tree.lengthOf(steep);
    const slowing = tree.piece(maxDuration[job] - minDuration[job], -saving);
    curve = tree.concat(tree.concat(steep, slowing), gentle);
    time += minDuration[job];

    curve = tree.concat(curve, tree.piece(due[job] - time - tree.lengthOf(curve), 0));
    tree.splitAtLength(curve, due[job] - time);
    const early = tree.tilt(tree.left, -problem.earlinessCost[job]);
    const late = tree.tilt(tree.right, problem.tardinessCost[job]);
    tree.splitAtSlope(tree.concat(early, late), 0);
    curve = tree.left;
    end[position] = time + tree.lengthOf(curve);
  }

  let limit = Infinity;
  for (let position = count - 1; position >= 0; position--) {
    const job = order[position];
    end[position] = Math.min(end[position], limit);
    start[position] = Math.min(
      Math.max(start[position], end[position] - maxDuration[job]),
      end[position] - minDuration[job],
    );
    limit = start[position] - changeoverBefore(position);
  }
  return { start, end };
}
