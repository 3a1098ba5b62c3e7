import { firstIndex, type Stretch } from './stretches.ts';
import { DAY } from './wall-time.ts';
import type { Instant } from './plan-time.ts';

/** A running total of the work from moment 0 onwards, in milliseconds. */
export interface WorkLedger {
  workUntil(moment: Instant): number;
  /** The first moment at which this much work is done. Null where it never is. */
  reaches(work: number): Instant | null;
  /** The moment at which work goes on from this much. Null where it never does. */
  passes(work: number): Instant | null;
}

const PAGE = 28 * DAY;

/** Fills itself in a few weeks at a time, only as far as it is asked, and never beyond `horizon`. */
export function createWorkLedger(
  workWithin: (within: Stretch) => Stretch[],
  horizon: number,
): WorkLedger {
  const ends: number[] = [];
  const starts: number[] = [];
  /** The work done by each of `ends`. */
  const totals: number[] = [];
  let total = 0;
  let filledUntil = 0;

  function fillWhile(needed: () => boolean): void {
    while (filledUntil < horizon && needed()) {
      const page = { from: filledUntil, to: Math.min(horizon, filledUntil + PAGE) };
      for (const { from, to } of workWithin(page)) {
        total += to - from;
        starts.push(from);
        ends.push(to);
        totals.push(total);
      }
      filledUntil = page.to;
    }
  }

  function locate(work: number, isEnough: (done: number) => boolean): Instant | null {
    fillWhile(() => !isEnough(total));
    const index = firstIndex(totals.length, (at) => isEnough(totals[at]));
    return index < totals.length ? ends[index] - (totals[index] - work) : null;
  }

  return {
    workUntil(moment): number {
      fillWhile(() => filledUntil < moment);
      const index = firstIndex(starts.length, (at) => starts[at] >= moment) - 1;
      return index < 0 ? 0 : totals[index] - Math.max(0, ends[index] - moment);
    },
    reaches: (work) => locate(work, (done) => done >= work),
    passes: (work) => locate(work, (done) => done > work),
  };
}
