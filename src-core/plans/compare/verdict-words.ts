import { countWords } from '../../format/job-words.ts';
import type { Comparison } from './compare-runs.ts';

/** The comparison in two sentences, in which the first run is A and the second is B. */
export function verdictWords(comparison: Comparison): string {
  return `${costVerdict(comparison)} ${moveVerdict(comparison)}`;
}

function costVerdict({ costs, plans: [, { format }] }: Comparison): string {
  const { before, change } = costs[costs.length - 1];
  if (change === null) return 'The costs are in different currencies.';
  if (change === 0) return 'Both cost the same.';
  const size = Math.abs(change);
  const share = before > 0 ? ` (${format.percent(size / before)})` : '';
  return `B costs ${format.money(size)}${share} ${change < 0 ? 'less' : 'more'} than A.`;
}

function moveVerdict({ moves, plans: [first, { format, jobs }] }: Comparison): string {
  const reordered = moves.filter((move) => move.isReordered).length;
  const retimed = moves.length - reordered;
  if (reordered > 0) {
    const rest = retimed > 0 ? `, and ${format.number(retimed)} only shifted in time` : '';
    return `${countWords(reordered, 'job', format)} changed place${rest}.`;
  }
  if (retimed > 0)
    return `${countWords(retimed, 'job', format)} shifted in time, in the same order.`;
  const ids = new Set(first.jobs.map((job) => job.id));
  return jobs.some((job) => ids.has(job.id)) ? 'No job moved.' : 'They have no job in common.';
}
