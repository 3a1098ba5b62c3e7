import { countWords } from '../../format/job-words.ts';
import type { Comparison } from './compare-runs.ts';

/** The comparison in a few sentences, in which the first run is A and the second is B. */
export function verdictWords(comparison: Comparison): string {
  const verdicts = [costVerdict, punctualityVerdict, moveVerdict];
  return verdicts
    .map((verdict) => verdict(comparison))
    .filter(Boolean)
    .join(' ');
}

function punctualityVerdict({ costs, plans: [first, { figures, format }] }: Comparison): string {
  const change = figures.lateJobs - first.figures.lateJobs;
  if (change === 0) return costs.length > 0 ? '' : 'Both have as many late jobs.';
  const noun = `${change < 0 ? 'fewer' : 'more'} late job`;
  return `B has ${countWords(Math.abs(change), noun, format)}.`;
}

function costVerdict({ costs, plans: [, { format }] }: Comparison): string {
  if (costs.length === 0) return '';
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
    const switched = moves.filter((move) => move.changesMachine).length;
    const machines = switched > 0 ? ` (${format.number(switched)} to another machine)` : '';
    return `${countWords(reordered, 'job', format)} changed place${machines}${rest}.`;
  }
  if (retimed > 0)
    return `${countWords(retimed, 'job', format)} shifted in time, in the same order.`;
  const ids = new Set(first.jobs.map((job) => job.id));
  return jobs.some((job) => ids.has(job.id)) ? 'No job moved.' : 'They have no job in common.';
}
