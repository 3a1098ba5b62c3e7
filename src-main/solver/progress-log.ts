import type { SolveProgress } from '../../src-core/contract/runs.ts';
import { keysOf } from '../../src-core/model/order.ts';
import { findingsInMoney, type Findings, type Shop } from '../../src-core/solver/index.ts';
import type { TracePoint } from '../../src-core/model/run.ts';

const SECONDS_BETWEEN_REPORTS = 0.15;
const TRACE_POINTS = 400;

/** Tells a listener how a run is going, a few times a second, and keeps its trace. */
export class ProgressLog {
  private points: TracePoint[] = [];
  private reportedAt = -Infinity;
  private reportedCost = NaN;
  private readonly shop: Shop;
  private readonly listener: ((progress: SolveProgress) => void) | undefined;

  constructor(shop: Shop, listener: ((progress: SolveProgress) => void) | undefined) {
    this.shop = shop;
    this.listener = listener;
  }

  note(findings: Findings, seconds: number): void {
    const { order, cost } = findings;
    if (cost >= this.shop.breachCost) return;
    const point = { seconds, ...findingsInMoney(this.shop, findings) };
    const last = this.points.at(-1);
    if (last?.cost !== point.cost || last.lowerBound !== point.lowerBound) this.points.push(point);
    if (this.points.length > TRACE_POINTS)
      this.points = this.points.filter((_, index) => index % 2 === 0);

    if (seconds - this.reportedAt < SECONDS_BETWEEN_REPORTS) return;
    this.listener?.(
      cost === this.reportedCost ? point : { ...point, order: keysOf(this.shop.instance, order) },
    );
    this.reportedAt = seconds;
    this.reportedCost = cost;
  }

  traceUpTo(end: TracePoint): TracePoint[] {
    return [...this.points.filter(({ seconds }) => seconds < end.seconds), end];
  }
}
