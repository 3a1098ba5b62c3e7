import { isLocked, type Problem, type Rules } from '../problem/problem.ts';

/** What a job costs for ending at a time, where the problem has no rules. It is convex. */
export function dueDateCost(problem: Problem, job: number, end: number): number {
  const lateness = end - problem.due[job];
  return lateness > 0
    ? problem.tardinessCost[job] * lateness
    : -problem.earlinessCost[job] * lateness;
}

function rulesFor(problem: Problem, job: number): Rules | null {
  return problem.rules !== null && !isLocked(problem, job) ? problem.rules : null;
}

/** The same under any rules. It falls until the due date and rises after, and may jump either way there. */
export function endCost(problem: Problem, job: number, end: number): number {
  const rules = rulesFor(problem, job);
  if (rules === null) return dueDateCost(problem, job, end);
  const { timeline } = rules;
  const due = problem.due[job];
  // A breach grows with its length, so that a search can work its way out of it.
  const breach = end > rules.latestEnd[job] ? problem.breachCost * (end - rules.latestEnd[job]) : 0;
  if (end > due + rules.grace) {
    const late = timeline ? timeline.read(timeline.late, end) - rules.lateFrom[job] : end - due;
    return breach + rules.missCost[job] + rules.goalCost[job] + problem.tardinessCost[job] * late;
  }
  const rate = problem.earlinessCost[job];
  if (rate === 0) return breach;
  const time = end < due ? end : due;
  const early = timeline ? rules.earlyUntil[job] - timeline.read(timeline.early, time) : due - time;
  return breach + rate * early;
}

/** The time that `endCost` charges for: positive where the job is late, and negative where it is early. */
export function timeOffDue(problem: Problem, job: number, end: number): number {
  const rules = rulesFor(problem, job);
  const due = problem.due[job];
  const isLate = end > due + (rules?.grace ?? 0);
  const time = isLate ? end : Math.min(end, due);
  if (!rules?.timeline) return time - due;
  const { timeline, lateFrom, earlyUntil } = rules;
  return isLate
    ? timeline.read(timeline.late, time) - lateFrom[job]
    : Math.min(0, timeline.read(timeline.early, time) - earlyUntil[job]);
}

/** The last end at which the job is neither late nor in breach. */
export function lastGoodEnd(problem: Problem, job: number): number {
  const [{ due }, rules] = [problem, rulesFor(problem, job)];
  return rules ? Math.min(due[job] + rules.grace, rules.latestEnd[job]) : due[job];
}

/** The least `endCost` from `first` to `last`. */
export function leastEndCost(problem: Problem, job: number, first: number, last: number): number {
  const turn = lastGoodEnd(problem, job);
  if (first > turn) return endCost(problem, job, first);
  if (last <= turn) return endCost(problem, job, last);
  return Math.min(endCost(problem, job, turn), endCost(problem, job, turn + 1));
}

/** A range of ends over which a job's `endCost` is a straight line. */
export class EndCostPiece {
  first = 0;
  last = 0;
  slope = 0;

  /** Becomes the piece that holds `end`. */
  locate(problem: Problem, job: number, end: number): void {
    const rules = rulesFor(problem, job);
    const due = problem.due[job];
    const onTimeUntil = rules ? due + rules.grace : due;
    this.first = -Infinity;
    this.last = Infinity;
    this.cutAfter(due, end);
    this.cutAfter(onTimeUntil, end);
    this.slope =
      end > onTimeUntil ? problem.tardinessCost[job] : end > due ? 0 : -problem.earlinessCost[job];
    if (rules === null) return;

    const { timeline } = rules;
    const clock = end > due ? timeline?.late : timeline?.early;
    if (timeline && clock?.isOwn === false && this.slope !== 0) {
      const piece = timeline.pieceOfEnd(end);
      if (piece > 0) this.cutAfter(timeline.ends[piece - 1] + rules.grace, end);
      this.cutAfter(timeline.ends[piece] + rules.grace, end);
      this.slope *= clock.pace[piece];
    }
    this.cutAfter(rules.latestEnd[job], end);
    if (end > rules.latestEnd[job]) this.slope += problem.breachCost;
  }

  private cutAfter(corner: number, end: number): void {
    if (end > corner) this.first = Math.max(this.first, corner + 1);
    else this.last = Math.min(this.last, corner);
  }
}
