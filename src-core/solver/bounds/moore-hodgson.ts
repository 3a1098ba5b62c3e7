import type { Shop } from '../problem/shop.ts';
import { lastGoodEnd } from '../timing/end-cost.ts';
import { earliestStart } from '../timing/pass-times.ts';

/**
 * The rule of Moore and Hodgson (1968): take the jobs by due date, and whenever one does not fit,
 * give up the longest so far. Here the machines' time is pooled, and releases and changeovers are
 * left out, so no plan has fewer jobs `late`. Where there are none of those, the order achieves it.
 */
export function mooreHodgson({ machines, size }: Shop): { late: number; order: number[] } {
  const late: number[] = [];
  const undated: number[] = [];
  const candidates: { job: number; length: number; room: number }[] = [];
  for (let job = 0; job < size; job++) {
    const open = machines.filter((problem) => !problem.barred[job]);
    const inTime = open.filter((problem) => {
      const length = problem.minDuration[job];
      return (
        earliestStart(problem, job, problem.start, length) + length <= lastGoodEnd(problem, job)
      );
    });
    if (!open[0].rules?.goalCost[job]) undated.push(job);
    else if (inTime.length === 0) late.push(job);
    else {
      const length = Math.min(...inTime.map((problem) => problem.minDuration[job]));
      const room = machines.reduce(
        (sum, { due, start, rules }) => sum + Math.max(0, due[job] + (rules?.grace ?? 0) - start),
        0,
      );
      candidates.push({ job, length, room });
    }
  }
  candidates.sort((a, b) => a.room - b.room);

  /** By rising length. */
  const kept: typeof candidates = [];
  let used = 0;
  for (const next of candidates) {
    kept.splice(kept.findLastIndex(({ length }) => length <= next.length) + 1, 0, next);
    used += next.length;
    if (used <= next.room) continue;
    const [longest] = kept.splice(-1);
    used -= longest.length;
    late.push(longest.job);
  }
  const onTime = kept.sort((a, b) => a.room - b.room).map(({ job }) => job);
  return { late: late.length, order: [...onTime, ...late, ...undated] };
}
