import type { Problem } from '../../problem/problem.ts';
import type { Random } from '../../../base/random.ts';
import { orderCost } from '../../timing/best-times.ts';
import { costScale } from '../../problem/cost-scale.ts';
import { offerOrder, type SearchContext } from '../../tasks/findings.ts';
import { drawAllowance, geometric } from '../../../base/portable-math.ts';
import type { Task } from '../../tasks/task.ts';

const STAGES = 60;
const TRIES_PER_JOB = 20;
const WORK_PER_TRY = 25;
const HOTTEST = 5;
const COLDEST = 0.02;

/**
 * With one due date, the jobs before it run in falling order of duration per early cost, and those
 * after it in rising order of duration per late cost (Baker and Scudder, 1990). That leaves only
 * each job's side to choose, which this anneals again and again. A job that straddles the due date
 * is left to the general search.
 */
export function* searchCommonDueDate({ problem, best, random }: SearchContext): Task {
  const scale = costScale(problem);
  const sides = new Sides(problem);
  for (;;) {
    for (let stage = 0; stage <= STAGES; stage++) {
      const temperature = stage < STAGES ? scale * geometric(HOTTEST, COLDEST, stage / STAGES) : 0;
      for (let tries = 0; tries < TRIES_PER_JOB * problem.size; tries++) {
        const moved = sides.tryMove(temperature, random);
        if (moved > 0) yield 4 * moved * problem.size;
      }
      yield WORK_PER_TRY * TRIES_PER_JOB * problem.size;
    }
    const order = sides.toOrder();
    offerOrder(best, order, orderCost(problem, order));
  }
}

/** Which jobs end by the due date. Each pair of jobs on one side adds a cost of its own. */
class Sides {
  private readonly problem: Problem;
  private readonly isEarly: Uint8Array;
  /** What each job costs on the early side less what it costs on the late side, as the others stand. */
  private readonly toEarly: Float64Array;
  /** The time left before the due date. */
  private room: number;

  constructor(problem: Problem) {
    this.problem = problem;
    this.isEarly = new Uint8Array(problem.size);
    this.room = Math.max(0, problem.due[0] - problem.release[0]);
    this.toEarly = new Float64Array(problem.size);
    const { tardinessCost, maxDuration } = problem;
    // All start late: a job waits for those before it, and delays those after it.
    let weightAfter = tardinessCost.reduce((sum, rate) => sum + rate);
    let time = 0;
    for (const job of this.toOrder()) {
      time += maxDuration[job];
      weightAfter -= tardinessCost[job];
      this.toEarly[job] = -tardinessCost[job] * time - weightAfter * maxDuration[job];
    }
  }

  /** Tries to move one job across, or two. Returns how many it moved. */
  tryMove(temperature: number, random: Random): number {
    const { problem, isEarly, toEarly } = this;
    const [first, second] = [random.below(problem.size), random.below(problem.size)];
    const sign = isEarly[first] ? -1 : 1;
    const isExchange = isEarly[first] !== isEarly[second] && (random.bits() & 3) !== 0;
    const change = isExchange
      ? sign * (toEarly[first] - toEarly[second]) - this.pairCost(first, second)
      : sign * toEarly[first];
    const needed =
      sign * (problem.maxDuration[first] - (isExchange ? problem.maxDuration[second] : 0));
    if (needed > this.room || change > temperature * drawAllowance(random.bits())) return 0;
    this.cross(first);
    if (isExchange) this.cross(second);
    return isExchange ? 2 : 1;
  }

  toOrder(): number[] {
    const { maxDuration, earlinessCost, tardinessCost } = this.problem;
    const outwards = (side: number, rates: Float64Array): number[] =>
      [...this.isEarly.keys()]
        .filter((job) => this.isEarly[job] === side)
        .sort((a, b) => maxDuration[a] * rates[b] - maxDuration[b] * rates[a]);
    return [...outwards(1, earlinessCost).reverse(), ...outwards(0, tardinessCost)];
  }

  private cross(job: number): void {
    const sign = this.isEarly[job] ? -1 : 1;
    this.isEarly[job] += sign;
    this.room -= sign * this.problem.maxDuration[job];
    for (let other = 0; other < this.problem.size; other++) {
      if (other !== job) this.toEarly[other] += sign * this.pairCost(job, other);
    }
  }

  /** What two jobs cost each other when both are early, plus that when both are late. */
  private pairCost(a: number, b: number): number {
    const { maxDuration, earlinessCost, tardinessCost } = this.problem;
    return (
      Math.min(earlinessCost[a] * maxDuration[b], earlinessCost[b] * maxDuration[a]) +
      Math.min(tardinessCost[a] * maxDuration[b], tardinessCost[b] * maxDuration[a])
    );
  }
}
