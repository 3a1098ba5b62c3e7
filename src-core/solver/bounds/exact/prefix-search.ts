import { FORBIDDEN } from '../../problem/problem.ts';
import { Random } from '../../../base/random.ts';
import { offerBound, type SearchContext } from '../../tasks/findings.ts';
import { meanDuration } from '../../problem/cost-scale.ts';
import { recombine } from '../../tasks/recombine.ts';
import type { Task } from '../../tasks/task.ts';
import { orderCost } from '../../timing/best-times.ts';
import { Curve } from '../../timing/curve.ts';
import { leastCost } from '../../timing/prefix.ts';
import { RULE_REACH } from '../cells/paths.ts';
import { isForPlaced, ruleFor, type CompletionGuide } from './completion-guide.ts';
import type { Course } from './course.ts';
import { Outlook } from './outlook.ts';
import { PrefixPool } from './prefix-pool.ts';
import { boundToBeat, roundBoundUp } from '../../tasks/rounding.ts';

const WORK_PER_EXTENSION = 150;
const WORK_PER_READ = 10;
const WORK_PER_PREFIX_KEPT = 400;
const WORK_PER_JOB_SEEN = 5;
const WORK_BETWEEN_PAUSES = 2e6;

/**
 * The exact method: dynamic programming over sets of jobs. It grows all prefixes of a course by one job
 * at a time, as cost curves, and drops those that another makes useless or that the guide shows cannot
 * beat the best order. Where more than `width` remain it keeps the most promising, and then proves
 * only the least bound it dropped. Where none had to go, the best order is optimal.
 */
export class PrefixSearch {
  leastDropped = Infinity;
  private readonly context: SearchContext;
  private readonly guide: CompletionGuide;
  private readonly width: number;
  private readonly course: Course;
  private readonly outlook: Outlook;
  private readonly jobHashes: Int32Array;
  private readonly typicalDuration: number;
  private readonly parentCurve = new Curve();
  private readonly curve = new Curve();
  private current: PrefixPool;
  private next: PrefixPool;
  /** No prefix with a higher bound is kept at this level. */
  private limit = Infinity;
  private work = 0;
  /** The two rules that bind hardest, as `findTightestRules` leaves them. */
  private firstRule = 0;
  private secondRule = 0;

  constructor(context: SearchContext, guide: CompletionGuide, course: Course, width: number) {
    const { problem } = context;
    const random = new Random(0);
    this.context = context;
    this.guide = guide;
    this.width = width;
    this.course = course;
    this.outlook = new Outlook(problem, course);
    this.jobHashes = Int32Array.from({ length: problem.size }, () => random.bits());
    this.typicalDuration = meanDuration(problem);
    this.current = new PrefixPool(2 * width, problem.size);
    this.next = new PrefixPool(2 * width, problem.size);
  }

  *run(): Task {
    const { context, guide } = this;
    const { problem, best } = context;
    this.current.owed[0] = guide.multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
    this.current.bound[0] = -Infinity;
    this.current.commit(this.course.begin(this.curve));

    const history: { parent: Int32Array; job: Int32Array }[] = [];
    while (history.length < problem.size && this.current.count > 0) {
      this.limit = boundToBeat(best.cost, guide.error);
      for (let parent = 0; parent < this.current.count; parent++) {
        if (this.current.bound[parent] > this.limit) continue;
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
      const placed = new Int32Array(problem.size);
      for (
        let level = problem.size - 1, index = last;
        level >= 0;
        index = history[level--].parent[index]
      ) {
        placed[level] = history[level].job[index];
      }
      const order = this.course.toOrder(placed);
      this.work += recombine(problem, best, order, orderCost(problem, order));
    }
    offerBound(best, Math.min(best.cost, roundBoundUp(this.leastDropped, guide.error)));
    yield this.takeWork();
  }

  private extend(parent: number): void {
    const { current, guide, course, parentCurve, curve } = this;
    const { problem } = this.context;
    current.loadCurve(parent, parentCurve);
    const soon = middleOf(parentCurve) + this.typicalDuration;
    const { outlook } = this;
    outlook.survey(current, parent, parentCurve.start, soon + RULE_REACH * this.typicalDuration);
    this.work += WORK_PER_JOB_SEEN * problem.size;
    this.findTightestRules(-1, parentCurve.family, soon);
    const { firstRule, secondRule } = this;
    const { firstEnd, lastEnd, twinBefore } = course;
    const { urgent, urgentStart, lastStart } = outlook;

    for (let k = 0; k < outlook.openCount; k++) {
      const job = outlook.open[k];
      if (firstEnd[job] > urgentStart && job !== urgent) continue;
      if (twinBefore[job] >= 0 && !current.has(parent, twinBefore[job])) continue;
      this.work += WORK_PER_EXTENSION;
      const latest = Math.min(lastEnd[job], lastStart + problem.minDuration[job]);
      course.extend(parentCurve, job, curve, latest);
      if (curve.start > latest || (curve.start > urgentStart && job !== urgent)) continue;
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
      this.findTightestRules(job, curve.family, middleOf(curve));
      bound = Math.max(
        bound,
        guide.trim(curve, job, this.firstRule, this.secondRule, this.limit - owed),
      );
      // The guide forgets the last job, and so may promise more than it did a step before.
      if (bound < Infinity)
        this.keep(parent, job, owed, Math.max(bound + owed, current.bound[parent]));
    }
  }

  /** One among the jobs still to come, and one among those placed, which include `added`. */
  private findTightestRules(added: number, family: number, time: number): void {
    const { guide } = this;
    const { rules, ruleCount } = this.outlook;
    const slot = guide.slotAt(family, time);
    const outdated = ruleFor(added, false);
    this.firstRule = this.secondRule = added < 0 ? rules[0] : ruleFor(added, true);
    let toCome = -Infinity;
    let placed = added < 0 ? -Infinity : guide.boundUnder(this.secondRule, slot);
    for (let k = 0; k < ruleCount; k++) {
      const rule = rules[k];
      if (rule === outdated) continue;
      const bound = guide.boundUnder(rule, slot);
      if (isForPlaced(rule) && bound > placed) {
        placed = bound;
        this.secondRule = rule;
      } else if (!isForPlaced(rule) && bound > toCome) {
        toCome = bound;
        this.firstRule = rule;
      }
    }
    guide.reads += ruleCount;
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
