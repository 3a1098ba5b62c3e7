import { z } from 'zod';
import { shortText } from '../base/short-text.ts';
import { inputChangesSchema } from '../edit/input-changes.ts';
import { scenarioInputSchema, type ScenarioInput } from '../model/scenario.ts';

export const rowId = z.int().positive();
const name = shortText.trim().min(1);

export interface ScenarioSummary {
  id: number;
  name: string;
  jobCount: number;
  /** ISO 8601, in UTC. */
  updatedAt: string;
  /** Goes up with each save of the input. A save names the revision it builds on. */
  revision: number;
  inputHash: string;
  /** Equal to a run's `planHash` exactly while that run is up to date. See `planningInput`. */
  planHash: string;
  publishedRunId: number | null;
  deletedAt: string | null;
}

export interface Scenario extends ScenarioSummary {
  input: ScenarioInput;
}

export const scenarioRequests = {
  'scenarios.list': z.strictObject({ deleted: z.boolean() }),
  'scenarios.get': z.strictObject({ id: rowId }),
  'scenarios.create': z.strictObject({ name, input: scenarioInputSchema }),
  'scenarios.save': z.strictObject({ id: rowId, revision: z.int(), input: scenarioInputSchema }),
  'scenarios.amend': z.strictObject({
    id: rowId,
    inputHash: shortText,
    changes: inputChangesSchema,
  }),
  'scenarios.rename': z.strictObject({ id: rowId, name }),
  'scenarios.duplicate': z.strictObject({ id: rowId }),
  'scenarios.delete': z.strictObject({ id: rowId }),
  'scenarios.recover': z.strictObject({ id: rowId }),
  /** Removes a deleted scenario and its runs for good. */
  'scenarios.purge': z.strictObject({ id: rowId }),
};

export interface ScenarioResponses {
  'scenarios.list': ScenarioSummary[];
  'scenarios.get': Scenario;
  'scenarios.create': Scenario;
  /** Fails with `conflict` where the stored revision is no longer the one named. */
  'scenarios.save': ScenarioSummary;
  /** Saves changes to the input with that hash. Null, with nothing saved, where the scenario has another. */
  'scenarios.amend': ScenarioSummary | null;
  'scenarios.rename': ScenarioSummary;
  'scenarios.duplicate': Scenario;
  'scenarios.delete': null;
  'scenarios.recover': ScenarioSummary;
  'scenarios.purge': null;
}

export interface ScenarioEvents {
  /** A scenario was added, saved, renamed, deleted or recovered, by any window. */
  'scenarios.changed': ScenarioSummary;
}
