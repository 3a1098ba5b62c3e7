import type { Instance } from '../../src-core/model/instance.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import { ownCell, ownColumns } from '../../src-core/model/own-columns.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

/** Something about a job by which the chart can be coloured. */
export interface Grouping {
  /** What the preference stores. */
  id: string;
  label: string;
  nameOf(job: JobRow): string;
}

/** The family, the priority and the planner's own columns, where some job has a value for them. */
export function groupingsOf(input: ScenarioInput, { jobs }: Instance): Grouping[] {
  // The instance has the family that a job takes from its product, too.
  const families = new Map(jobs.map(({ key, family }) => [key, family]));
  const all: Grouping[] = [
    { id: 'family', label: 'Family', nameOf: ({ key }) => families.get(key) ?? '' },
    { id: 'priority', label: 'Priority', nameOf: ({ priority = '' }) => priority.trim() },
    ...ownColumns(input).map((column): Grouping => ({
      id: `column:${column.name}`,
      label: column.name,
      nameOf: (job) => String(ownCell(job, column)).trim(),
    })),
  ];
  return all.filter(({ nameOf }) => input.jobs.some((job) => nameOf(job) !== ''));
}
