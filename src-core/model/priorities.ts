import { lookupByName, nameKey } from './by-name.ts';
import { isUsed } from './job.ts';
import type { PriorityLevel, ScenarioInput } from './scenario.ts';

/** Also the level of a job that names none. */
export const NORMAL: PriorityLevel = { name: 'Normal', lateCost: 1 };

/** These need no entry in a scenario's table. */
export const STANDARD_PRIORITIES: readonly PriorityLevel[] = [
  { name: 'Critical', lateCost: 20 },
  { name: 'Urgent', lateCost: 10 },
  { name: 'High', lateCost: 3 },
  NORMAL,
  { name: 'Medium', lateCost: 1 },
  { name: 'Low', lateCost: 0.3 },
];

export interface Priorities {
  /** Undefined for a name that is neither standard nor in the scenario's table. */
  lateCostOf(priority: string | undefined): number | undefined;
  normalCost: number;
}

export function priorityLookup({ priorities = [] }: Pick<ScenarioInput, 'priorities'>): Priorities {
  const levelOf = lookupByName([...STANDARD_PRIORITIES, ...priorities]);
  const normalCost = (levelOf(NORMAL.name) ?? NORMAL).lateCost;
  return {
    lateCostOf: (priority) => (priority?.trim() ? levelOf(priority)?.lateCost : normalCost),
    normalCost,
  };
}

export function usesPriorities({ priorities = [], jobs }: ScenarioInput): boolean {
  return priorities.length > 0 || isUsed('priority', jobs);
}

/** A level as Setup lists it. It has no late cost where a job names it and nothing defines it. */
export interface ListedPriority {
  name: string;
  lateCost: number | undefined;
  jobCount: number;
}

/** Normal, and every level that a job or the table names, the most urgent first. */
export function listPriorities(input: ScenarioInput): ListedPriority[] {
  const { lateCostOf } = priorityLookup(input);
  const ofJobs = Map.groupBy(
    input.jobs.map(({ priority }) => priority?.trim() || NORMAL.name),
    nameKey,
  );
  const names = [
    ...(input.priorities ?? []).map(({ name }) => name),
    ...[...ofJobs.values()].map(([first]) => first),
    NORMAL.name,
  ];
  return [...Map.groupBy(names, nameKey)]
    .map(([key, [name]]) => ({
      name,
      lateCost: lateCostOf(name),
      jobCount: ofJobs.get(key)?.length ?? 0,
    }))
    .sort((a, b) => (b.lateCost ?? -1) - (a.lateCost ?? -1));
}
