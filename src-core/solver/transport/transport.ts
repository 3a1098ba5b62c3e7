import type { Task } from '../tasks/task.ts';

const WORK_PER_PERIOD = 3;
const WORK_BETWEEN_PAUSES = 2e6;

/** Work that may be cut into pieces. Each unit of it pays `rate` for each unit of time that it runs after `lateFrom`. */
export interface Lot {
  amount: number;
  release: number;
  lateFrom: number;
  rate: number;
  /** A piece runs about this long before its job ends. */
  lead: number;
}

/**
 * Shares the periods out among the jobs at least cost, as if a job could be cut into pieces that each
 * pay their part of its lateness (Gelders and Kleindorfer, 1974). Where nothing costs for being early,
 * a slight error in a price sends hundreds of jobs to one period, and steps find the prices very slowly.
 * This finds them exactly, by shortest augmenting paths.
 */
export class Transport {
  /** By period. The last is endless, and so stays free. */
  readonly prices: Float64Array;
  readonly middles: Float64Array;
  /** Done so far. */
  work = 0;
  private readonly room: Float64Array;
  /** By period: how much of each job it holds. */
  private readonly loads: Map<number, number>[];
  // By job.
  private readonly lots: readonly Lot[];
  private readonly firstPeriod: Int32Array;
  private readonly scannedIn: Int32Array;
  // By period, for the search in hand.
  private readonly distance: Float64Array;
  private readonly isSettled: Uint8Array;
  private readonly cameFrom: Int32Array;
  private readonly movedJob: Int32Array;
  private searches = 0;

  /** A period begins at each of `edges`, and `capacity` jobs can run at once. */
  constructor(lots: readonly Lot[], edges: readonly number[], capacity: number) {
    const count = edges.length;
    this.prices = new Float64Array(count);
    this.middles = Float64Array.from(edges, (edge, k) => (edge + (edges.at(k + 1) ?? edge)) / 2);
    this.room = Float64Array.from(edges, (edge, k) =>
      Math.ceil(capacity * ((edges.at(k + 1) ?? Infinity) - edge)),
    );
    this.loads = edges.map(() => new Map());
    this.lots = lots;
    this.firstPeriod = Int32Array.from(lots, ({ release }) =>
      Math.max(
        0,
        edges.findLastIndex((edge) => edge <= release),
      ),
    );
    this.scannedIn = new Int32Array(lots.length);
    this.distance = new Float64Array(count);
    this.isSettled = new Uint8Array(count);
    this.cameFrom = new Int32Array(count);
    this.movedJob = new Int32Array(count);
  }

  /** False where it would take more than `mostWork`. */
  *solve(mostWork: number): Task<boolean> {
    const { lots } = this;
    let reported = 0;
    // Urgent work goes first, so that little has to be moved again.
    for (const job of [...lots.keys()].sort((a, b) => lots[b].rate - lots[a].rate)) {
      for (let left = lots[job].amount; left > 0;) left -= this.place(job, left);
      if (this.work - reported < WORK_BETWEEN_PAUSES) continue;
      yield this.work - reported;
      reported = this.work;
      if (this.work > mostWork) return false;
    }
    yield this.work - reported;
    return true;
  }

  /** The lots by the mean time of their pieces, or by due date where that is sooner. */
  order(): number[] {
    const { lots, middles } = this;
    const times = lots.map(({ amount, lateFrom }) => (amount > 0 ? 0 : lateFrom));
    this.loads.forEach((load, k) =>
      load.forEach((amount, job) => (times[job] += (middles[k] * amount) / lots[job].amount)),
    );
    // Work that is on time may lie anywhere before its date, and is safest in the order of those dates.
    const keys = times.map((time, job) => Math.max(time, lots[job].lateFrom));
    return [...lots.keys()].sort((a, b) => keys[a] - keys[b] || lots[b].rate - lots[a].rate);
  }

  /** Places as much of the job as one cheapest chain of moves makes room for, and returns that amount. */
  private place(job: number, most: number): number {
    const { distance, isSettled, prices, room, loads, cameFrom, movedJob } = this;
    this.searches++;
    distance.fill(Infinity);
    isSettled.fill(0);
    this.offerMoves(job, -1, 0);
    let last = this.nearest();
    for (; room[last] <= 0; last = this.nearest()) {
      isSettled[last] = 1;
      for (const held of loads[last].keys())
        this.offerMoves(held, last, distance[last] - prices[last] - this.costIn(held, last));
    }
    for (let k = 0; k < prices.length; k++)
      if (isSettled[k]) prices[k] += distance[last] - distance[k];

    let amount = Math.min(most, room[last]);
    for (let k = last; cameFrom[k] >= 0; k = cameFrom[k])
      amount = Math.min(amount, loads[cameFrom[k]].get(movedJob[k]) ?? 0);
    room[last] -= amount;
    for (let k = last; k >= 0; k = cameFrom[k]) {
      this.load(k, movedJob[k], amount);
      if (cameFrom[k] >= 0) this.load(cameFrom[k], movedJob[k], -amount);
    }
    return amount;
  }

  private offerMoves(job: number, from: number, base: number): void {
    if (this.scannedIn[job] === this.searches) return;
    this.scannedIn[job] = this.searches;
    const { distance, isSettled, prices, middles, cameFrom, movedJob } = this;
    const { rate, lateFrom, lead } = this.lots[job];
    let k = this.firstPeriod[job];
    for (; k < prices.length; k++) {
      const own = base + (middles[k] > lateFrom ? rate * (middles[k] - lateFrom + lead) : 0);
      if (own + prices[k] < distance[k] && isSettled[k] === 0) {
        distance[k] = own + prices[k];
        cameFrom[k] = from;
        movedJob[k] = job;
      }
      // No later period can be nearer than this one with room.
      if (prices[k] === 0 && this.room[k] > 0 && middles[k] > lateFrom) break;
    }
    this.work += WORK_PER_PERIOD * (k - this.firstPeriod[job] + 10);
  }

  /** Of equally near periods, the last with room, which leaves the earlier ones to other jobs. */
  private nearest(): number {
    const { distance, isSettled, room } = this;
    let [nearest, least] = [-1, Infinity];
    for (let k = 0; k < distance.length; k++) {
      if (distance[k] > least || isSettled[k] === 1) continue;
      if (distance[k] === least && room[k] <= 0) continue;
      nearest = k;
      least = distance[k];
    }
    this.work += distance.length;
    return nearest;
  }

  private costIn(job: number, period: number): number {
    const { rate, lateFrom, lead } = this.lots[job];
    return this.middles[period] > lateFrom ? rate * (this.middles[period] - lateFrom + lead) : 0;
  }

  private load(period: number, job: number, change: number): void {
    const amount = (this.loads[period].get(job) ?? 0) + change;
    if (amount > 0) this.loads[period].set(job, amount);
    else this.loads[period].delete(job);
  }
}
