import { z } from 'zod';
import { calendarSchema } from '../calendar/calendar.ts';
import { INPUT_FORMS, type InputForm } from './field-info.ts';
import { jobRowSchema } from './job.ts';
import { shortText } from '../base/short-text.ts';
import { LIMITS } from '../base/limits.ts';

/** In place of a changeover's time: the second family may not directly follow the first. */
export const NEVER = 'never';

const changeoverTimeSchema = z.union([z.number(), z.literal(NEVER)]);

const changeoverRuleSchema = z.strictObject({
  from: shortText,
  to: shortText,
  time: changeoverTimeSchema,
  cost: z.number(),
});

const changeoversSchema = z.strictObject({
  rules: z.array(changeoverRuleSchema).max(LIMITS.changeoverRules),
  /** For two different families that no rule lists. A job with no family needs no changeover. */
  defaultTime: changeoverTimeSchema,
  defaultCost: z.number(),
  /** The family the machine is set up for at the plan start, or empty. */
  initialFamily: shortText,
});

/** Everything a schedule depends on. The schema checks its shape; `checkScenario`, its sense. */
export const scenarioInputSchema = z.strictObject({
  form: z.enum(INPUT_FORMS),
  /** The paper's A, B and B′. They apply in the resource form only. */
  weights: z.strictObject({ resource: z.number(), tardiness: z.number(), earliness: z.number() }),
  /** Null where the scenario counts in plain numbers. */
  calendar: calendarSchema.nullable(),
  /** The plan start in plain numbers, if there is one. A calendar has its own. */
  start: z.number().nullable(),
  /** An ISO 4217 code, or empty. */
  currency: shortText,
  changeovers: changeoversSchema,
  jobs: z
    .array(jobRowSchema)
    .max(LIMITS.jobs)
    .refine(
      (jobs) => new Set(jobs.map((job) => job.key)).size === jobs.length,
      'Two jobs share a key',
    ),
});

export type ScenarioInput = z.infer<typeof scenarioInputSchema>;
export type { InputForm };
export type Changeovers = z.infer<typeof changeoversSchema>;
export type ChangeoverRule = z.infer<typeof changeoverRuleSchema>;
export type ChangeoverTime = ChangeoverRule['time'];
export type ChangeoverTerms = Pick<ChangeoverRule, 'time' | 'cost'>;

export function newScenarioInput(overrides: Partial<ScenarioInput> = {}): ScenarioInput {
  return {
    form: 'cost',
    weights: { resource: 1, tardiness: 1, earliness: 1 },
    calendar: null,
    start: null,
    currency: '',
    changeovers: { rules: [], defaultTime: 0, defaultCost: 0, initialFamily: '' },
    jobs: [],
    ...overrides,
  };
}

export function hasChangeovers({ changeovers }: ScenarioInput): boolean {
  const { rules, defaultTime, defaultCost } = changeovers;
  return rules.length > 0 || defaultTime === NEVER || defaultTime > 0 || defaultCost > 0;
}
