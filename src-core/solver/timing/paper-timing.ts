import type { Order, Problem } from '../problem/problem.ts';
import type { Times } from './times.ts';

/** For each position: what a move costs per unit of time (the paper's k), and how far that holds (tk). */
interface Move {
  rate: Float64Array;
  reach: Float64Array;
}

/**
 * The cheapest times for an order by the paper's §4, as published. It knows no locks and no
 * changeovers. O(n²).
 */
export function paperTimes(problem: Problem, order: Order): Times {
  const { release, due, minDuration, maxDuration, speedupCost, tardinessCost, earlinessCost } =
    problem;
  const { start, end } = placeGreedily(problem, order);
  const newMove = (): Move => ({
    rate: new Float64Array(order.length),
    reach: new Float64Array(order.length),
  });
  const [shorten, shift, extend] = [newMove(), newMove(), newMove()];
  const touchesPrevious = (position: number): boolean =>
    position > 0 && start[position] === end[position - 1];
  const wayToYield = (position: number): Move =>
    shift.rate[position] >= shorten.rate[position] ? shorten : shift;

  const priceMoves = (position: number): void => {
    const job = order[position];
    const duration = end[position] - start[position];
    const isLate = end[position] > due[job];
    const endRate = isLate ? -tardinessCost[job] : earlinessCost[job];
    const endReach = isLate ? end[position] - due[job] : Infinity;

    let startRate = 0;
    let startReach = start[position] - release[job];
    if (startReach === 0) {
      startRate = Infinity;
    } else if (touchesPrevious(position)) {
      const previous = wayToYield(position - 1);
      startRate = previous.rate[position - 1];
      startReach = Math.min(startReach, previous.reach[position - 1]);
    } else if (position > 0) {
      startReach = Math.min(startReach, start[position] - end[position - 1]);
    }

    shorten.rate[position] = duration === minDuration[job] ? Infinity : speedupCost[job] + endRate;
    shorten.reach[position] = Math.min(endReach, duration - minDuration[job]);
    shift.rate[position] = startRate + endRate;
    shift.reach[position] = Math.min(startReach, endReach);
    const canExtend = duration < maxDuration[job] && speedupCost[job] > 0;
    extend.rate[position] = canExtend ? startRate - speedupCost[job] : Infinity;
    extend.reach[position] = Math.min(startReach, maxDuration[job] - duration);
  };

  /** Makes the move and pushes the jobs before it. Returns the first position that changed. */
  const makeMove = (position: number, move: Move): number => {
    const distance = move.reach[position];
    for (;;) {
      const pushes = move !== shorten && touchesPrevious(position);
      if (move !== shorten) start[position] -= distance;
      if (move !== extend) end[position] -= distance;
      if (!pushes) return position;
      move = wayToYield(--position);
    }
  };

  // Every job left of `position` has no negative move, so the next one found is the leftmost.
  for (let position = 0; position < order.length;) {
    priceMoves(position);
    const cheaper = wayToYield(position);
    const cheapest = extend.rate[position] < cheaper.rate[position] ? extend : cheaper;
    position = cheapest.rate[position] < 0 ? makeMove(position, cheapest) : position + 1;
  }
  return { start, end };
}

/** §4's first step: each job as cheaply as it can follow those before it. */
function placeGreedily(problem: Problem, order: Order): Times {
  const start = new Float64Array(order.length);
  const end = new Float64Array(order.length);
  let free = -Infinity;
  for (let position = 0; position < order.length; position++) {
    const job = order[position];
    const earliest = Math.max(free, problem.release[job]);
    const due = problem.due[job];
    const longest = problem.maxDuration[job];
    const mayWait = due - earliest > longest && problem.earlinessCost[job] > 0;
    const hurries =
      due - earliest <= longest && problem.tardinessCost[job] >= problem.speedupCost[job];
    start[position] = mayWait ? due - longest : earliest;
    free = hurries ? Math.max(due, earliest + problem.minDuration[job]) : start[position] + longest;
    end[position] = free;
  }
  return { start, end };
}
