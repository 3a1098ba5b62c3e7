/**
 * A long computation that pauses every few milliseconds and yields the work it has done since the
 * last pause. Work is counted, not timed, so that a run can be repeated exactly; one unit is
 * about a nanosecond of one core.
 */
export type Task<Result = void> = Generator<number, Result, void>;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
