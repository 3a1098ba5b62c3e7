import type { JobRow } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

/** Something about a job by which the chart can be coloured. */
export interface Grouping {
  /** What the preference stores. */
  id: string;
  label: string;
  nameOf(job: JobRow): string;
}

/** Those that some job to be planned has a value for. */
export function groupingsOf({ jobs }: ScenarioInput): Grouping[] {
  const all: Grouping[] = [
    { id: 'family', label: 'Family', nameOf: (job) => job.family?.trim() ?? '' },
  ];
  return all.filter(({ nameOf }) => jobs.some((job) => !job.finished && nameOf(job) !== ''));
}
