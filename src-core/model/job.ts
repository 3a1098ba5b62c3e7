import { z } from 'zod';
import { shortText } from '../base/short-text.ts';

/**
 * A cell holds a number, an ISO 8601 date (`2027-03-29`, `2027-03-29T08:00`, with or without an
 * offset), or whatever the planner typed that is neither. Mistakes are saved like anything else,
 * and `checkScenario` reports them. An absent cell takes its default.
 */
const cell = z.union([z.number(), shortText]).optional();

export const jobRowSchema = z.strictObject({
  /** Identifies the row within its scenario, while the id is edited, empty or repeated. */
  key: z.int().nonnegative(),
  id: shortText,
  release: cell,
  due: cell,
  tardinessCost: cell,
  earlinessCost: cell,
  minResource: cell,
  maxResource: cell,
  // The cost form only.
  maxDuration: cell,
  minDuration: cell,
  baseCost: cell,
  speedupCost: cell,
  // The resource form only.
  baseDuration: cell,
  resourceEffect: cell,

  family: shortText.optional(),
  lockedStart: cell,
  lockedEnd: cell,
  /** A finished job stays in the list and out of the plan. */
  finished: z.boolean().optional(),
});

export type JobRow = z.infer<typeof jobRowSchema>;
export type JobKey = JobRow['key'];
export type Cell = number | string | undefined;
export type JobField = Exclude<keyof JobRow, 'key' | 'finished'>;

export function nextJobKey(jobs: readonly JobRow[]): JobKey {
  return jobs.reduce((highest, job) => Math.max(highest, job.key), 0) + 1;
}
