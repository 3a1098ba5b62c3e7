import type { Problem } from '../model/problem.ts';
import type { SolveSettings } from '../model/run.ts';
import { isProven, offerBound, offerOrder, type Findings } from './findings.ts';
import { methodTask } from './methods.ts';
import type { Task } from './task.ts';

/** The work that each lane does in one of a run's `iterations`. */
export const WORK_PER_ITERATION = 5e7;

export interface RoundReport {
  findings: Findings;
  /** The lane has nothing more to do. */
  isDone: boolean;
}

/**
 * One thread's part in a run. Lanes advance in rounds and pool their findings only between them,
 * so rounds of counted work give the same result however the threads are scheduled.
 */
export class Lane {
  private readonly best: Findings;
  private readonly task: Task;
  private readonly endsOnProof: boolean;

  constructor(problem: Problem, settings: SolveSettings, index: number, first: Findings) {
    this.best = { ...first };
    this.task = methodTask(problem, settings, index, this.best);
    this.endsOnProof = settings.method === 'best';
  }

  runRound(shared: Findings, isOver: (work: number) => boolean): RoundReport {
    offerOrder(this.best, shared.order, shared.cost);
    offerBound(this.best, shared.bound);
    for (let work = 0; ;) {
      const step = this.task.next();
      const isDone = step.done === true || (this.endsOnProof && isProven(this.best));
      work += step.value ?? 0;
      if (isDone || isOver(work)) return { findings: { ...this.best }, isDone };
    }
  }
}
