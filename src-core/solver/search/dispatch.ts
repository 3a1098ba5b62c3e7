import type { Market } from '../tasks/market.ts';
import type { Problem } from '../problem/problem.ts';
import { dueDateCost } from '../timing/end-cost.ts';
import type { Task } from '../tasks/task.ts';

const WORK_PER_WAITING_JOB = 300;

/**
 * Turns prices of time into an order. Period after period is filled with the jobs that would lose
 * most, for their length, by waiting for a later one. It settles which jobs go far from their due
 * dates, which takes a local search very long on a large, overloaded plan. It ignores locks.
 */
export function* dispatchByPrices(problem: Problem, { edges, prices }: Market): Task<number[]> {
  const { release, due, minDuration, maxDuration, speedupCost } = problem;
  const periods = prices.length;
  const durationIn = (job: number, k: number): number =>
    (prices[k] > speedupCost[job] ? minDuration : maxDuration)[job];
  const endIn = (job: number, k: number): number =>
    Math.max(release[job] + durationIn(job, k), edges[k], Math.min(due[job], edges[k + 1]));
  const costIn = (job: number, k: number): number => {
    if (release[job] >= edges[k + 1]) return Infinity;
    const duration = durationIn(job, k);
    return (
      dueDateCost(problem, job, endIn(job, k)) +
      prices[k] * duration +
      speedupCost[job] * (maxDuration[job] - duration)
    );
  };

  // For each job, the cheapest period after the present one.
  const fallback = new Int32Array(problem.size);
  const regret = new Float64Array(problem.size);
  const findFallback = (job: number, after: number): void => {
    let least = Infinity;
    for (let k = after + 1; k < periods; k++) {
      const cost = costIn(job, k);
      if (cost <= least) [least, fallback[job]] = [cost, k];
    }
  };

  const order: number[] = [];
  const isPlaced = new Uint8Array(problem.size);
  let waiting = Array.from({ length: problem.size }, (_, job) => job);
  for (let k = 1, time = edges[1]; k < periods - 1; k++) {
    for (const job of waiting) {
      if (fallback[job] <= k) findFallback(job, k);
      regret[job] = (costIn(job, fallback[job]) - costIn(job, k)) / Math.max(1, durationIn(job, k));
    }
    // A job that would rather wait is still taken while the time it saves later is worth more.
    const willing = waiting
      .filter((job) => regret[job] >= -prices[k])
      .sort((a, b) => regret[b] - regret[a]);
    time = Math.max(time, edges[k]);
    let count = 0;
    for (let room = edges[k + 1] - time; room > 0 && count < willing.length; count++)
      room -= durationIn(willing[count], k);
    const chosen = willing.slice(0, count).sort((a, b) => endIn(a, k) - endIn(b, k));
    while (chosen.length > 0) {
      const ready = Math.max(time, Math.min(...chosen.map((job) => release[job])));
      const [job] = chosen.splice(
        chosen.findIndex((next) => release[next] <= ready),
        1,
      );
      time = ready + durationIn(job, k);
      order.push(job);
      isPlaced[job] = 1;
    }
    waiting = waiting.filter((job) => !isPlaced[job]);
    yield WORK_PER_WAITING_JOB * waiting.length;
  }
  return [...order, ...waiting.sort((a, b) => due[a] - due[b])];
}
