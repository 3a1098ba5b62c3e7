import { type Keep } from '../search/kept-order.ts';
import { plainProblem, type Shop } from '../problem/shop.ts';
import { settleTies } from '../search/settle-ties.ts';
import { Random } from '../../base/random.ts';
import type { SolveSettings } from '../../model/run.ts';
import {
  isProven,
  offerBound,
  offerOrder,
  type Findings,
  type ShopContext,
} from '../tasks/findings.ts';
import { methodTask } from './methods.ts';
import { recombine } from '../tasks/recombine.ts';
import { WORK_PER_ITERATION, type Task } from '../tasks/task.ts';

/** The share of a run's time or iterations that is kept for settling ties. */
export const TIE_SHARE = 0.04;

export interface LaneSetup {
  settings: SolveSettings;
  index: number;
  first: Findings;
  keep?: Keep;
}

export interface RoundReport {
  findings: Findings;
  /** The lane has nothing more to do. */
  isDone: boolean;
}

/**
 * One thread's part in a run. Lanes advance in rounds and pool their findings only between them.
 * With `iterations`, a round is a fixed amount of work and the clock is never read, so the result
 * is the same however the threads are scheduled.
 */
export class Lane {
  private readonly context: ShopContext;
  private readonly setup: LaneSetup;
  private readonly now: () => number;
  private readonly began: number;
  private readonly best: Findings;
  private readonly task: Task;
  private readonly iterations: number | null;
  private ties: Task | undefined;
  private deadline = Infinity;
  private rounds = 0;
  private work = 0;

  constructor(shop: Shop, setup: LaneSetup, now: () => number) {
    const { settings, index, first } = setup;
    this.setup = setup;
    this.now = now;
    this.began = now();
    this.best = { ...first };
    this.iterations = settings.method === 'best' ? settings.iterations : null;
    const random = new Random(settings.seed, index);
    this.context = {
      shop,
      best: this.best,
      random,
      remainingWork: (): number => this.remainingWork(),
    };
    this.task = methodTask(this.context, settings, index, setup.keep);
  }

  /** Where iterations are not counted, `until` ends the round and `deadline` the run, on the lane's clock. */
  runRound(shared: Findings, until: number, deadline: number): RoundReport {
    this.deadline = deadline;
    const { best } = this;
    const isAnytime = this.setup.settings.method === 'best';
    if (isAnytime) {
      const problem = plainProblem(this.context.shop);
      if (problem && !this.setup.keep)
        this.work += recombine(problem, best, shared.order, shared.cost);
      else offerOrder(best, shared.order, shared.cost);
      offerBound(best, shared.bound);
    }
    const workLimit = ++this.rounds * WORK_PER_ITERATION;
    for (;;) {
      const step = this.task.next();
      const isDone = step.done === true || (isAnytime && isProven(best));
      this.work += step.value ?? 0;
      const isOver = this.iterations === null ? this.now() >= until : this.work >= workLimit;
      if (isDone || isOver) return { findings: { ...best }, isDone };
    }
  }

  /** Like `runRound`, once the search is over: keeps the cost, and looks for the order that a planner would take. */
  settleRound(shared: Findings, until: number, deadline: number): RoundReport {
    this.deadline = deadline;
    if (!this.ties) Object.assign(this.best, shared);
    this.ties ??= settleTies(this.context);
    for (;;) {
      const step = this.ties.next();
      this.work += step.value ?? 0;
      if (step.done || this.now() >= until)
        return { findings: { ...this.best }, isDone: step.done === true };
    }
  }

  private remainingWork(): number {
    if (this.iterations !== null && this.ties)
      return TIE_SHARE * this.iterations * WORK_PER_ITERATION + WORK_PER_ITERATION * 4;
    if (this.iterations !== null)
      return Math.max(0, this.iterations * WORK_PER_ITERATION - this.work);
    const now = this.now();
    // Until the code has warmed up, the pace so far says little.
    const workPerMs = (this.work + 5e7) / (now - this.began + 100);
    return Math.max(0, this.deadline - now) * workPerMs;
  }
}
