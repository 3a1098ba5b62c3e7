import { z } from 'zod';
import { DuelineError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { jobRowSchema } from '../model/job.ts';
import { scenarioInputSchema, type ScenarioInput } from '../model/scenario.ts';

const settingsSchema = z.strictObject(scenarioInputSchema.shape).omit({ jobs: true });
const place = z.int().nonnegative();

/** An input in terms of an earlier one, so that a save need not carry all of a long list. */
export const inputChangesSchema = z.strictObject({
  /** The settings that stay. One that is neither here nor in `settings` goes. */
  kept: z.array(settingsSchema.keyof()),
  settings: settingsSchema.partial(),
  /** Rows in full, and stretches of the earlier rows as their start and end. */
  jobs: z.array(z.union([z.tuple([place, place]), jobRowSchema])).max(LIMITS.jobs),
});

export type InputChanges = z.infer<typeof inputChangesSchema>;

/** Goes by identity, as an edit keeps what it does not touch. */
export function changesBetween(before: ScenarioInput, after: ScenarioInput): InputChanges {
  const places = new Map(before.jobs.map((row, at) => [row, at]));
  const jobs: InputChanges['jobs'] = [];
  for (const row of after.jobs) {
    const [at, last] = [places.get(row), jobs.at(-1)];
    if (at === undefined) jobs.push(row);
    else if (Array.isArray(last) && last[1] === at) last[1] = at + 1;
    else jobs.push([at, at + 1]);
  }
  const names = settingsSchema.keyof().options.filter((name) => after[name] !== undefined);
  const kept = names.filter((name) => after[name] === before[name]);
  const changed = names.filter((name) => !kept.includes(name));
  return { kept, settings: Object.fromEntries(changed.map((name) => [name, after[name]])), jobs };
}

/** The parts were each in order, but need not be so together. The whole is checked here. */
export function withChanges(before: ScenarioInput, changes: InputChanges): ScenarioInput {
  const refusal = (reason: string): DuelineError =>
    new DuelineError('bad-request', `The changes do not fit the scenario: ${reason}.`);
  const jobs: ScenarioInput['jobs'] = [];
  for (const part of changes.jobs) {
    if (!Array.isArray(part)) jobs.push(part);
    else if (part[1] > before.jobs.length) throw refusal(`it has no row ${part[1]}`);
    else jobs.push(...before.jobs.slice(...part));
    if (jobs.length > LIMITS.jobs) throw refusal('there are too many jobs');
  }
  const kept = Object.fromEntries(changes.kept.map((name) => [name, before[name]]));
  const { data, error } = scenarioInputSchema.safeParse({ ...kept, ...changes.settings, jobs });
  if (error) throw refusal([...error.issues[0].path, error.issues[0].message].join(' › '));
  return data;
}
