import { FORBIDDEN } from '../problem/problem.ts';
import { Random } from '../../base/random.ts';
import { offerBound, type SearchContext } from '../tasks/findings.ts';
import { meanDuration } from '../problem/cost-scale.ts';
import { recombine } from '../tasks/recombine.ts';
import type { Task } from '../tasks/task.ts';
import { orderCost } from '../timing/best-times.ts';
import { Curve } from '../timing/curve.ts';
import { appendJob, leastCost } from '../timing/prefix.ts';
import { ruleFor, type CompletionGuide } from './completion-guide.ts';
import type { Stretch } from './network/rows.ts';
import { PrefixPool } from './prefix-pool.ts';
import { boundToBeat, roundBoundUp } from './rounding.ts';
import { twinsBefore } from './cells/twins.ts';

const WORK_PER_EXTENSION = 150;
const WORK_PER_READ = 10;
const WORK_PER_PREFIX_KEPT = 400;
const WORK_PER_JOB_SEEN = 3;
const WORK_BETWEEN_PAUSES = 2e6;
/** In typical durations. The rule of a job that cannot end this soon is much the same for all prefixes. */
const RULE_REACH = 6;

/**
 * The exact method: dynamic programming over sets of jobs. It grows all prefixes by one job at a
 * time, as cost curves, and drops those that another makes useless or that the guide shows cannot
 * beat the best order. Where more than `width` remain it keeps the most promising, and then proves
 * only the least bound it dropped. Where none had to go, the best order is optimal.
 */
export class PrefixSearch {
  private readonly context: SearchContext;
  private readonly guide: CompletionGuide;
  private readonly width: number;
  /** By job: the times at which it can end in a plan that beats the best. */
  private readonly firstEnd: Float64Array;
  private readonly lastEnd: Float64Array;
  private readonly twinBefore: Int32Array;
  private readonly jobHashes: Int32Array;
  private readonly typicalDuration: number;
  private readonly parentCurve = new Curve();
  private readonly curve = new Curve();
  private current: PrefixPool;
  private next: PrefixPool;
  /** No prefix with a higher bound is kept at this level. */
  private limit = Infinity;
  private leastDropped = Infinity;
  private work = 0;
  /** The two rules that bind hardest, as `findTightestRules` leaves them. */
  private firstRule = 0;
  private secondRule = 0;

  /** `ends` counts from the problem's start. */
  constructor(
    context: SearchContext,
    guide: CompletionGuide,
    width: number,
    ends?: readonly Stretch[],
  ) {
    const { problem } = context;
    const random = new Random(0);
    this.context = context;
    this.guide = guide;
    this.width = width;
    this.firstEnd = problem.due.map((_, job) => problem.start + (ends?.[job][0] ?? 0));
    this.lastEnd = problem.due.map((_, job) => problem.start + (ends?.[job][1] ?? Infinity));
    this.twinBefore = twinsBefore(problem);
    this.jobHashes = Int32Array.from({ length: problem.size }, () => random.bits());
    this.typicalDuration = meanDuration(problem);
    this.current = new PrefixPool(2 * width, problem.size);
    this.next = new PrefixPool(2 * width, problem.size);
  }

  *run(): Task {
    const { context, guide } = this;
    const { problem, best } = context;
    this.current.owed[0] = guide.multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
    this.current.commit(this.curve.clear(problem.start, problem.initialFamily));

    const history: { parent: Int32Array; job: Int32Array }[] = [];
    while (history.length < problem.size && this.current.count > 0) {
      this.limit = boundToBeat(best.cost, guide.error);
      for (let parent = 0; parent < this.current.count; parent++) {
        this.extend(parent);
        if (this.work + WORK_PER_READ * guide.reads > WORK_BETWEEN_PAUSES) yield this.takeWork();
      }
      this.narrow();
      [this.current, this.next] = [this.next, this.current];
      this.next.clear();
      const { parent, job, count } = this.current;
      history.push({ parent: parent.slice(0, count), job: job.slice(0, count) });
    }

    for (let last = 0; last < this.current.count; last++) {
      this.current.loadCurve(last, this.curve);
      if (leastCost(this.curve) >= best.cost) continue;
      const order = new Int32Array(problem.size);
      for (
        let level = problem.size - 1, index = last;
        level >= 0;
        index = history[level--].parent[index]
      ) {
        order[level] = history[level].job[index];
      }
      this.work += recombine(problem, best, order, orderCost(problem, order));
    }
    offerBound(best, Math.min(best.cost, roundBoundUp(this.leastDropped, guide.error)));
    yield this.takeWork();
  }

  private extend(parent: number): void {
    const { current, guide, parentCurve, curve } = this;
    const { problem } = this.context;
    current.loadCurve(parent, parentCurve);
    this.findTightestRules(
      parent,
      -1,
      parentCurve.family,
      middleOf(parentCurve) + this.typicalDuration,
    );
    const { firstRule, secondRule, firstEnd, lastEnd, twinBefore } = this;
    const urgent = this.mostUrgent(parent);
    const urgentStart = lastEnd[urgent] - problem.minDuration[urgent];

    for (let job = 0; job < problem.size; job++) {
      if (current.has(parent, job) || (firstEnd[job] > urgentStart && job !== urgent)) continue;
      if (twinBefore[job] >= 0 && !current.has(parent, twinBefore[job])) continue;
      this.work += WORK_PER_EXTENSION;
      appendJob(
        problem,
        parentCurve,
        job,
        curve,
        firstEnd[job] - problem.maxDuration[job],
        lastEnd[job],
      );
      if (curve.start > lastEnd[job] || (curve.start > urgentStart && job !== urgent)) continue;
      if (curve.value >= FORBIDDEN) continue;
      const owed = current.owed[parent] - guide.multipliers[job];
      const toCome = ruleFor(job, false);
      // A first try with the parent's rules rejects most. The rest get rules of their own.
      let bound = guide.trim(
        curve,
        job,
        firstRule === toCome ? toCome + 1 : firstRule,
        secondRule === toCome ? toCome + 1 : secondRule,
        this.limit - owed,
      );
      if (bound === Infinity) continue;
      this.findTightestRules(parent, job, curve.family, middleOf(curve));
      bound = Math.max(
        bound,
        guide.trim(curve, job, this.firstRule, this.secondRule, this.limit - owed),
      );
      if (bound < Infinity) this.keep(parent, job, owed, bound + owed);
    }
  }

  /** The job still to come that must start soonest. */
  private mostUrgent(parent: number): number {
    const { current, lastEnd } = this;
    const { size, minDuration } = this.context.problem;
    let [urgent, soonest] = [0, Infinity];
    for (let job = 0; job < size; job++) {
      const start = lastEnd[job] - minDuration[job];
      if (start <= soonest && !current.has(parent, job)) [urgent, soonest] = [job, start];
    }
    this.work += 2 * WORK_PER_JOB_SEEN * size;
    return urgent;
  }

  /** One among the jobs still to come, and one among those placed, which include `added`. */
  private findTightestRules(parent: number, added: number, family: number, time: number): void {
    const { current, guide, firstEnd, lastEnd } = this;
    const slot = guide.slotAt(family, time);
    const reach = time + RULE_REACH * this.typicalDuration;
    const { size } = this.context.problem;
    let toCome = -Infinity;
    let placed = -Infinity;
    this.firstRule = this.secondRule = ruleFor(0, added === 0 || current.has(parent, 0));
    for (let job = 0; job < size; job++) {
      const isPlaced = job === added || current.has(parent, job);
      if (isPlaced ? lastEnd[job] < time : firstEnd[job] > reach) continue;
      guide.reads++;
      const rule = ruleFor(job, isPlaced);
      const bound = guide.boundUnder(rule, slot);
      if (isPlaced && bound > placed) {
        placed = bound;
        this.secondRule = rule;
      } else if (!isPlaced && bound > toCome) {
        toCome = bound;
        this.firstRule = rule;
      }
    }
    this.work += WORK_PER_JOB_SEEN * size;
  }

  private keep(parent: number, job: number, owed: number, bound: number): void {
    const { current, next } = this;
    const { words, count: index } = next;
    next.parent[index] = parent;
    next.job[index] = job;
    next.owed[index] = owed;
    next.bound[index] = bound;
    next.hash[index] = current.hash[parent] ^ this.jobHashes[job];
    for (let word = 0; word < words; word++)
      next.members[index * words + word] = current.members[parent * words + word];
    next.members[index * words + (job >> 5)] |= 1 << job;
    next.commit(this.curve);
    this.work += WORK_PER_PREFIX_KEPT;
    if (next.isFull) this.narrow();
  }

  private narrow(): void {
    const dropped = this.next.keepBest(this.width);
    this.limit = Math.min(this.limit, dropped);
    this.leastDropped = Math.min(this.leastDropped, dropped);
  }

  private takeWork(): number {
    const work = this.work + WORK_PER_READ * this.guide.reads;
    this.work = this.guide.reads = 0;
    return work;
  }
}

function middleOf(prefix: Curve): number {
  return prefix.used > 0 ? (prefix.start + prefix.pieces[prefix.used - 2]) / 2 : prefix.start;
}
