/**
 * A long computation that pauses every few milliseconds and yields the work it has done since the
 * last pause. Work is counted, not timed, so that a run can be repeated exactly; one unit is
 * about a nanosecond of one core.
 */
export type Task<Result = void> = Generator<number, Result, void>;

/** The work that each lane does in one of a run's `iterations`. */
export const WORK_PER_ITERATION = 5e7;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs tasks by turns, giving each its share of the work, until all have ended. */
export function* interleave(parts: readonly { task: Task<unknown>; share: number }[]): Task {
  const running = parts.map((part) => ({ ...part, work: 0 }));
  while (running.length > 0) {
    const next = running.reduce((a, b) => (b.work / b.share < a.work / a.share ? b : a));
    const step = next.task.next();
    if (step.done) {
      running.splice(running.indexOf(next), 1);
    } else {
      next.work += step.value;
      yield step.value;
    }
  }
}

/** Runs a task for about this much work, and leaves it ready to go on. */
export function* runFor(task: Task<unknown>, work: number): Task {
  for (let done = 0; done < work;) {
    const step = task.next();
    if (step.done) return;
    done += step.value;
    yield step.value;
  }
}

/** Runs a task, and returns the work that it did. */
export function* measured(task: Task<unknown>): Task<number> {
  let work = 0;
  for (const step of task) {
    work += step;
    yield step;
  }
  return work;
}
