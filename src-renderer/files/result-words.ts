import { countOf } from '../../src-core/format/count-of.ts';
import type { ImportResult } from '../../src-core/tables/import/plan-import.ts';

/** Such as "3 jobs added, 12 updated". */
export function describeResult(
  { added, updated, removed, unchanged }: ImportResult,
  locale: string,
): string {
  const changes = Object.entries({ added, updated, removed, unchanged }).filter(
    ([, jobs]) => jobs > 0,
  );
  const words = changes.map(
    ([change, jobs], index) =>
      `${index === 0 ? countOf(jobs, 'job', locale) : jobs.toLocaleString(locale)} ${change}`,
  );
  return words.join(', ') || 'no jobs';
}
