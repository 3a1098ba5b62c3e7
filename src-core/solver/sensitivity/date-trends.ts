import type { PlanTime } from '../../calendar/plan-time.ts';
import type { Order, Problem } from '../problem/problem.ts';
import { pointOnGrid } from '../problem/paper-scale.ts';
import { difference } from '../../base/tidy.ts';
import { trendOf, type Trend } from './trend.ts';

/** What a later due date would save, with every job timed again in the same order. */
export function laterDueTrend(problem: Problem, order: Order, job: number, end: PlanTime): Trend {
  const { lock, due, tardinessCost, earlinessCost } = problem.instance.jobs[job];
  if (due === null) return { saving: 0, range: Infinity };
  if (lock) {
    // Nothing moves, so only the job's own cost changes.
    const changesAtEnd = lock.end > due && tardinessCost + earlinessCost > 0;
    return changesAtEnd
      ? { saving: tardinessCost, range: difference(lock.end, due) }
      : { saving: 0 - earlinessCost, range: Infinity };
  }
  const { rules } = problem;
  const later = (steps: number): Problem => {
    const moved = (dates: Float64Array): Float64Array => dates.with(job, dates[job] + steps);
    return {
      ...problem,
      due: moved(problem.due),
      rules: rules && {
        ...rules,
        lateFrom: moved(rules.lateFrom),
        earlyUntil: moved(rules.earlyUntil),
      },
    };
  };
  // Until the due date reaches a late job's end, nothing moves.
  return trendOf(problem, order, later, {
    least: rules ? 0 : pointOnGrid(problem.timeScale, end) - problem.due[job],
  });
}

/** The same for an earlier release. Null where the job is locked, or released at the plan start. */
export function earlierReleaseTrend(problem: Problem, order: Order, job: number): Trend | null {
  const { instance, release, timeScale } = problem;
  const room = release[job] - pointOnGrid(timeScale, instance.start);
  if (instance.jobs[job].lock || room <= 0) return null;
  const earlier = (steps: number): Problem => ({
    ...problem,
    release: release.with(job, release[job] - steps),
  });
  return trendOf(problem, order, earlier, { most: room });
}
