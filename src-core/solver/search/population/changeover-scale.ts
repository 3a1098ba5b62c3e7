import { isLocked, isNever, type Problem } from '../../problem/problem.ts';
import { passTimes } from '../../timing/pass-times.ts';

/**
 * What a changeover of this order costs on average, with the delay to the late jobs after it. On a full
 * machine that is many times the cost scale, and where few jobs are late a small part of it. Null
 * where the order has no changeover.
 */
export function changeoverScale(problem: Problem, order: Int32Array): number | null {
  const { family, familyCount, changeoverTime, changeoverCost, due, tardinessCost } = problem;
  const { start, end } = passTimes(problem, order);
  let [total, count] = [0, 0];
  for (let k = order.length - 1, timePrice = 0; k > 0; k--) {
    const pair = family[order[k - 1]] * familyCount + family[order[k]];
    if (end[k] > due[order[k]] && !isLocked(problem, order[k]))
      timePrice += tardinessCost[order[k]];
    if (start[k] > end[k - 1] + changeoverTime[pair]) timePrice = 0;
    if (changeoverTime[pair] + changeoverCost[pair] === 0 || isNever(problem, pair)) continue;
    total += changeoverCost[pair] + timePrice * changeoverTime[pair];
    count++;
  }
  return count > 0 ? total / count : null;
}
