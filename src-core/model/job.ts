import { z } from 'zod';
import { LIMITS } from '../base/limits.ts';
import { shortText } from '../base/short-text.ts';
import type { FieldKind } from './field-info.ts';
import { ALL_FIELDS, FIELDS, type JobField, type KindOf } from './fields.ts';

export type { JobField };

/**
 * A cell holds a number, an ISO 8601 date (`2027-03-29`, `2027-03-29T08:00`, with or without an
 * offset), true for yes, or whatever the planner typed that is none of these. Mistakes are saved
 * like anything else, and `checkScenario` reports them. An absent cell takes its default.
 */
export type Cell = number | string | boolean | undefined;

/** How a cell that holds true is written. */
export const YES = 'yes';

const numberCell = z.union([z.number(), shortText]).optional();
const CELL_SCHEMAS = {
  text: shortText.optional(),
  'yes-no': z.union([z.boolean(), shortText]).optional(),
  time: numberCell,
  duration: numberCell,
  money: numberCell,
  'money-rate': numberCell,
  amount: numberCell,
} satisfies Record<FieldKind, z.ZodType<Cell>>;

type CellSchemas = { [Field in Exclude<JobField, 'id'>]: (typeof CELL_SCHEMAS)[KindOf<Field>] };

/**
 * An input's hash is that of its JSON, so a stored run is up to date only while the keys keep their
 * order. These are in the first release's. Later fields follow by name, wherever the table has them.
 */
const FIRST_KEYS: readonly JobField[] = [
  'release',
  'due',
  'tardinessCost',
  'earlinessCost',
  'minResource',
  'maxResource',
  'maxDuration',
  'minDuration',
  'baseCost',
  'speedupCost',
  'baseDuration',
  'resourceEffect',
  'family',
  'lockedStart',
  'lockedEnd',
  'finished',
];

const cellSchemas = Object.fromEntries(
  [...FIRST_KEYS, ...ALL_FIELDS.toSorted()]
    .filter((field) => field !== 'id')
    .map((field) => [field, CELL_SCHEMAS[FIELDS[field].kind]]),
) as CellSchemas;

/** Checked in place. A record schema would copy every cell, which makes saving a wide list slow. */
const detailsSchema = z.custom<Record<string, string>>(
  (details) =>
    typeof details === 'object' &&
    details !== null &&
    !Array.isArray(details) &&
    Object.values(details).every(
      (text) => typeof text === 'string' && text.length <= LIMITS.detailLength,
    ),
  `Expected texts of at most ${LIMITS.detailLength} characters, by column`,
);

export const jobRowSchema = z.strictObject({
  /** Identifies the row within its scenario, while the id is edited, empty or repeated. */
  key: z.int().nonnegative(),
  id: shortText,
  ...cellSchemas,
  /** The cells of the planner's own columns, by name, without the empty ones. See `ownColumns`. */
  details: detailsSchema.optional(),
  /** By a machine's name: the normal duration there, in place of the job's divided by the speed. */
  durationOn: z.record(shortText, z.union([z.number(), shortText])).optional(),
});

export type JobRow = z.infer<typeof jobRowSchema>;
export type JobKey = JobRow['key'];

export function nextJobKey(jobs: readonly JobRow[]): JobKey {
  return jobs.reduce((highest, job) => Math.max(highest, job.key), 0) + 1;
}

export function isFilled(cell: Cell): boolean {
  return cell !== undefined && cell !== '' && cell !== false;
}

export function isUsed(field: JobField, jobs: readonly JobRow[]): boolean {
  return jobs.some((job) => isFilled(job[field]));
}
