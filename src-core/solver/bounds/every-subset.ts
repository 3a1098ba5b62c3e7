import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import { offerBound, offerOrder, type Findings } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { joinOrders } from '../../model/order.ts';
import type { Shop } from '../problem/shop.ts';
import { shopCost } from '../timing/best-times.ts';
import { leastEndCost } from '../timing/end-cost.ts';
import { BrokenLine } from '../timing/broken-line.ts';
import { LineBuilder } from '../timing/line-builder.ts';

export const MOST_JOBS_FOR_SUBSETS = 12;
const WORK_PER_NUMBER = 15;
const WORK_BETWEEN_PAUSES = 2e6;

/**
 * Finds and proves the optimum of a small plan by dynamic programming: for each set of jobs and
 * each last family, the least cost of running them first. It needs no cells and no multipliers, so
 * its work hardly depends on the numbers. Several machines then share the sets out.
 */
export function* solveEverySubset(shop: Shop, best: Findings): Task {
  const { machines, size } = shop;
  const all = 2 ** size - 1;
  const tables = new Map<Problem, SubsetTable>();
  // For each set, the least cost of running it on the machines so far, and each machine's share of it.
  let least = new Float64Array(all + 1).fill(Infinity, 1);
  const shares: { table: SubsetTable; sets: Int32Array }[] = [];
  for (const [m, problem] of machines.entries()) {
    let table = tables.get(problem);
    if (!table) {
      tables.set(
        problem,
        (table = new SubsetTable(problem, Math.min(best.cost, FORBIDDEN), machines.length === 1)),
      );
      for (let set = 0; set < all; set++) {
        table.extend(set);
        if (table.work > WORK_BETWEEN_PAUSES) yield table.takeWork();
      }
    }
    const own = table.leastCosts();
    const [next, sets] = [new Float64Array(all + 1).fill(Infinity), new Int32Array(all + 1)];
    for (let set = m === machines.length - 1 ? all : 0; set <= all; set++) {
      for (let share = 0, isDone = false; !isDone; share = (share - set) & set) {
        const cost = least[set ^ share] + own[share];
        if (cost < next[set]) [next[set], sets[set]] = [cost, share];
        isDone = share === set;
      }
    }
    least = next;
    shares.push({ table, sets });
    if (m > 0) yield 3 ** size * 2;
  }

  if (least[all] < Infinity) {
    let rest = all;
    const orders = shares.toReversed().map(({ table, sets }) => {
      const set = sets[rest];
      rest ^= set;
      return table.cheapestOrder(set);
    });
    const order = joinOrders(orders.reverse());
    offerOrder(best, order, shopCost(shop, order));
  }
  offerBound(best, best.cost);
}

class SubsetTable {
  work = 0;
  private readonly problem: Problem;
  private readonly costToBeat: number;
  private readonly runsAll: boolean;
  private readonly builder: LineBuilder;
  /** By set, then by last family. Only beginnings that might beat the cost are kept. */
  private readonly lines: (Map<number, BrokenLine> | undefined)[];
  private ready = new BrokenLine();
  private spare = new BrokenLine();
  private readonly scratch = new BrokenLine();

  constructor(problem: Problem, costToBeat: number, runsAll: boolean) {
    this.runsAll = runsAll;
    this.problem = problem;
    this.costToBeat = costToBeat;
    this.builder = new LineBuilder(problem);
    this.lines = Array.from({ length: 2 ** problem.size });
    this.lines[0] = new Map([[problem.initialFamily, new BrokenLine().begin(problem.start)]]);
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  extend(set: number): void {
    const { problem, lines, scratch } = this;
    if (!lines[set]) return;
    for (let job = 0, readyFor = -1; job < problem.size; job++) {
      if (set & (1 << job) || problem.barred[job]) continue;
      const family = problem.family[job];
      if (family !== readyFor) this.changeOver(set, (readyFor = family));
      const next = set | (1 << job);
      const end = Math.max(this.ready.start, problem.release[job]) + problem.minDuration[job];
      this.builder.append(
        this.ready,
        job,
        scratch,
        this.costToBeat - (this.runsAll ? this.leastRest(next, end) : 0),
      );
      this.work += WORK_PER_NUMBER * (problem.size + this.ready.used);
      if (scratch.used === 0) continue;
      const rivals = (lines[next] ??= new Map<number, BrokenLine>());
      const rival = rivals.get(family);
      rivals.set(family, (rival ? this.spare.takeLower(rival, scratch) : scratch).compact());
    }
  }

  /** By set. */
  leastCosts(): Float64Array {
    return Float64Array.from(this.lines, (lines) =>
      Math.min(...Array.from(lines?.values() ?? [], ({ least }) => least)),
    );
  }

  /** Chooses the last job, then the one before, each time the one with which the whole costs least. */
  cheapestOrder(set: number): number[] {
    const { size } = this.problem;
    let order: number[] = [];
    while (set > 0) {
      const endings = Array.from({ length: size }, (_, job) => [job, ...order])
        .filter(([job]) => set & (1 << job))
        .map((jobs) => ({ jobs, cost: this.costWithEnding(set ^ (1 << jobs[0]), jobs) }));
      order = endings.reduce((best, next) => (next.cost < best.cost ? next : best)).jobs;
      set ^= 1 << order[0];
    }
    return order;
  }

  private costWithEnding(set: number, ending: readonly number[]): number {
    const { problem, builder, scratch } = this;
    const { family, familyCount, changeoverTime, changeoverCost } = problem;
    this.changeOver(set, family[ending[0]]);
    builder.append(this.ready, ending[0], scratch);
    for (let k = 1; k < ending.length; k++) {
      const pair = family[ending[k - 1]] * familyCount + family[ending[k]];
      this.ready.copy(scratch, changeoverTime[pair], changeoverCost[pair]);
      builder.append(this.ready, ending[k], scratch);
    }
    return scratch.least;
  }

  /** Leaves in `ready` the least cost of running the set, and then setting up for `family`. */
  private changeOver(set: number, family: number): void {
    const { familyCount, changeoverTime, changeoverCost } = this.problem;
    this.ready.clear();
    for (const [last, line] of this.lines[set] ?? []) {
      const pair = last * familyCount + family;
      this.scratch.copy(line, changeoverTime[pair], changeoverCost[pair]);
      [this.ready, this.spare] = [this.spare.takeLower(this.ready, this.scratch), this.ready];
      this.work += WORK_PER_NUMBER * this.ready.used;
    }
  }

  /** The lateness of the jobs outside the set, if each could run first from `free`. */
  private leastRest(set: number, free: number): number {
    const { problem } = this;
    let cost = 0;
    for (let job = 0; job < problem.size; job++) {
      const end = Math.max(free, problem.release[job]) + problem.minDuration[job];
      if (!(set & (1 << job)) && end > problem.due[job])
        cost += leastEndCost(problem, job, end, Infinity);
    }
    return cost;
  }
}
