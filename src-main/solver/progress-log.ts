import type { SolveProgress } from '../../src-core/contract/runs.ts';
import { keysOf } from '../../src-core/model/order.ts';
import { boundInMoney, toMoney, type Findings, type Problem } from '../../src-core/solver/index.ts';
import type { TracePoint } from '../../src-core/model/run.ts';

const SECONDS_BETWEEN_REPORTS = 0.15;
const TRACE_POINTS = 400;

/** Tells a listener how a run is going, a few times a second, and keeps its trace. */
export class ProgressLog {
  private points: TracePoint[] = [];
  private reportedAt = -Infinity;
  private reportedCost = NaN;
  private readonly problem: Problem;
  private readonly listener: ((progress: SolveProgress) => void) | undefined;

  constructor(problem: Problem, listener: ((progress: SolveProgress) => void) | undefined) {
    this.problem = problem;
    this.listener = listener;
  }

  note({ order, cost, bound }: Findings, seconds: number): void {
    if (cost >= this.problem.breachCost) return;
    const money = toMoney(this.problem, cost);
    const point = {
      seconds,
      cost: money,
      lowerBound: Math.min(money, boundInMoney(this.problem, bound)),
    };
    const last = this.points.at(-1);
    if (last?.cost !== point.cost || last.lowerBound !== point.lowerBound) this.points.push(point);
    if (this.points.length > TRACE_POINTS)
      this.points = this.points.filter((_, index) => index % 2 === 0);

    if (seconds - this.reportedAt < SECONDS_BETWEEN_REPORTS) return;
    this.listener?.(
      cost === this.reportedCost
        ? point
        : { ...point, order: keysOf(this.problem.instance, order) },
    );
    this.reportedAt = seconds;
    this.reportedCost = cost;
  }

  traceUpTo(end: TracePoint): TracePoint[] {
    return [...this.points.filter(({ seconds }) => seconds < end.seconds), end];
  }
}
