import { meanDuration } from '../../problem/cost-scale.ts';
import { isLocked, type Problem } from '../../problem/problem.ts';
import type { Task } from '../../tasks/task.ts';
import { PathLabels } from '../cells/path-labels.ts';
import { RULE_REACH, type KeepTables, type Paths } from '../cells/paths.ts';
import type { TimeCells } from '../cells/time-cells.ts';
import type { JobEnds } from './job-ends.ts';
import { layOutJobs, type JobRows } from './job-rows.ts';
import { mirrorRows } from './mirror-rows.ts';
import { Network } from './network.ts';
import { findReach } from './reach.ts';
import type { Stretch } from './rows.ts';

export interface PathOptions {
  /** This machine runs every job. */
  isAlone: boolean;
  /** Time runs backwards: see `mirrorRows`. Such paths serve only to `tabulate`. */
  isMirrored?: boolean;
}

/**
 * Paths that keep the pair rule within each run of a family, for a machine with no rules. Such a
 * path can hardly come back to a job without a changeover, so it has to pay for changeovers.
 */
export class OrderedPaths implements Paths {
  readonly problem: Problem;
  readonly cells: TimeCells;
  readonly slotCount: number;
  /** Some best plan is one of them, as far as the horizon: no time is rounded, and no job is left out. */
  readonly isWhole: boolean;
  private readonly layout: JobRows;
  private readonly network: Network;
  /** The families that the machine can be set up for. */
  private readonly setUps: number[];
  private readonly firstSlots: Int32Array;
  private readonly jobOfRow: Map<number, number>;
  private readonly precision: number;
  private lastCost = 0;

  constructor(
    problem: Problem,
    jobEnds: JobEnds,
    { isAlone, isMirrored }: PathOptions,
    isDouble: boolean,
  ) {
    this.problem = problem;
    this.cells = jobEnds.cells;
    this.isWhole = this.cells.size === 1 && !jobEnds.isCapped && !problem.minDuration.includes(0);
    const forward = layOutJobs(problem, jobEnds, isAlone);
    this.layout = isMirrored ? mirrorRows(forward) : forward;
    const { rows, ended, free } = this.layout;
    this.network = new Network(rows, isDouble);
    this.network.valuesOf(this.layout.stop).fill(0, this.layout.stopFrom);
    this.jobOfRow = new Map(Array.from(ended, (row, job) => [row, job]));
    this.precision = isDouble ? 2 ** -53 : 2 ** -24;

    this.setUps = [...free.keys()].filter((family) => free[family] >= 0);
    this.firstSlots = free.map((_, family) => this.setUps.indexOf(family) * this.stride);
    this.slotCount = this.setUps.length * this.stride;
  }

  get work(): number {
    return this.network.work;
  }

  /** One more cell stands for all time past the horizon. */
  private get stride(): number {
    return this.cells.horizon + 2;
  }

  firstSlot(family: number): number {
    return this.firstSlots[family];
  }

  *cheapestPath(multipliers: Float64Array): Task<number> {
    const { network, layout } = this;
    for (const [job, row] of layout.ended.entries())
      if (row >= 0) network.setCost(row, -multipliers[job]);
    yield* network.solve();
    this.lastCost = network.valuesOf(layout.root)[0];
    return this.lastCost;
  }

  countRuns(runs: Int32Array): void {
    runs.fill(0);
    for (const job of this.jobsOnPath()) runs[job]++;
  }

  jobsOnPath(): number[] {
    return this.network.trace(this.layout.root).flatMap((row) => this.jobOfRow.get(row) ?? []);
  }

  /**
   * The cells in which each job ends on any path that costs at most `slack` more than the last
   * cheapest one. Null unless `isWhole`, or where finding them would take more than `work`.
   */
  *narrowEnds(slack: number, work: number): Task<Stretch[] | null> {
    if (!this.isWhole) return null;
    const reach = yield* findReach(this.network, this.layout.root, slack, work);
    return (
      reach && Array.from(this.layout.ended, (row): Stretch => (row < 0 ? [1, 0] : reach[row]))
    );
  }

  /** Rounding keeps the order of values, so only the few steps for each job of a best plan count. */
  roundingError(multipliers: Float64Array): number {
    const { problem, cells } = this;
    let size = this.lastCost < Infinity ? Math.abs(this.lastCost) : 0;
    for (let job = 0; job < problem.size; job++) {
      const late = isLocked(problem, job) ? 0 : problem.tardinessCost[job];
      const rate = (late + problem.earlinessCost[job]) * cells.size;
      size += 2 * Math.abs(multipliers[job]) + (16 * rate) / problem.size;
    }
    return 8 * this.precision * problem.size * size;
  }

  *tabulate(multipliers: Float64Array, _costToBeat: number, keep: KeepTables): Task<PathLabels> {
    const { network } = this;
    const plain = new PathLabels(this.slotCount);
    plain.reset(0);
    yield* this.cheapestPath(multipliers);
    this.readSlots(plain.best, 0);

    const plainValues = network.values.slice();
    const reach = Math.ceil(((RULE_REACH + 2) * meanDuration(this.problem)) / this.cells.size);
    const [without, once] = [plain.best.slice(), plain.best.slice()];
    for (const [job, row] of this.layout.ended.entries()) {
      if (row < 0) {
        keep(job, plain.best, once.fill(Infinity));
        continue;
      }
      // A job changes nothing after its last end. Long before its first, the plain values serve.
      const [first, last] = network.rows[row].window;
      const changed: Stretch = [Math.max(0, first - reach), last];
      const own = network.valuesOf(row).fill(Infinity);
      const held = network.hold(row);
      yield* network.solve(changed);
      this.readSlots(without, 0);
      // Now a path can end only by way of the job, and goes on from there as it did without it.
      const onward = held.slice();
      network.values.fill(Infinity);
      own.set(onward);
      yield* network.solve(changed);
      this.readSlots(once, Infinity);
      for (let slot = 0; slot < this.slotCount; slot += this.stride)
        once.set(plain.best.subarray(slot, slot + changed[0]), slot);
      network.release(row);
      network.values.set(plainValues);
      keep(job, without, once);
      yield 4 * this.slotCount + plainValues.length;
    }
    return plain;
  }

  private readSlots(slots: Float64Array, pastHorizon: number): void {
    const { network, layout, stride } = this;
    for (const family of this.setUps) {
      slots.set(network.valuesOf(layout.free[family]), this.firstSlots[family]);
      slots[this.firstSlots[family] + stride - 1] = pastHorizon;
    }
  }
}
