import { z } from 'zod';
import { calendarExceptionSchema, calendarSchema, shiftSchema } from '../calendar/calendar.ts';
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
  /** Where absent, the default cost applies. */
  cost: z.number().optional(),
  /** The only machine that the rule is for. It goes before a rule for all. */
  machine: shortText.optional(),
});

const changeoversSchema = z.strictObject({
  rules: z.array(changeoverRuleSchema).max(LIMITS.changeoverRules),
  /** For two different families that no rule lists. A job with no family needs no changeover. */
  defaultTime: changeoverTimeSchema,
  defaultCost: z.number(),
  /** The family the machine is set up for at the plan start, or empty. */
  initialFamily: shortText,
});

const ownColumnSchema = z.strictObject({
  /** The header, as in the planner's file. */
  name: shortText.min(1).refine((name) => name !== '__proto__', 'This name cannot be used'),
  /** In the grid, the chart and the report. Exports and searches take every column. */
  shown: z.boolean(),
  /** Where given, the cells are in this field of each job, and not in its `details`. */
  field: z.enum(['product', 'quantity']).optional(),
});

const priorityLevelSchema = z.strictObject({
  /** As in the jobs' cells, whatever its case: a word, a mark or a rank. */
  name: shortText,
  /** For each unit of time. The dearer a level, the more urgent it is. */
  lateCost: z.number(),
});

const productSchema = z.strictObject({
  /** As in the jobs' cells, whatever its case. */
  name: shortText,
  /** The quantity made in one of the scenario's units of time. */
  rate: z.number().optional(),
  /** For its jobs that name none. */
  family: shortText.optional(),
});

const machineSchema = z.strictObject({
  /** As in the jobs' cells, whatever its case. */
  name: shortText,
  /** Durations on it are divided by this. */
  speed: z.number(),
  /** When it is first free: a date or a number, as in a job's cell. */
  availableFrom: z.union([z.number(), shortText]).optional(),
  /** In place of the scenario's. */
  initialFamily: shortText.optional(),
  /** In place of the scenario's shifts and overtime. Its holidays and maintenance still apply. */
  shifts: z.array(shiftSchema).max(LIMITS.shifts).optional(),
  /** On top of the scenario's. */
  exceptions: z.array(calendarExceptionSchema).max(LIMITS.calendarExceptions).optional(),
});

export const GOALS = ['cost', 'on-time'] as const;
export const LATENESS_CLOCKS = ['working', 'clock'] as const;

/** What the last imported file said, so that the next can be told from what the planner typed. */
const lastImportSchema = z.strictObject({
  /** Fields by their keys, and the planner's own columns by their names after a colon. */
  cells: z.array(z.string().max(LIMITS.textLength + 1)).max(4 * LIMITS.ownColumns),
  /** Each job's name, three characters of a hash for each of those cells, and the instant at which a file last listed it. */
  jobs: z
    .array(z.tuple([shortText, z.string().max(12 * LIMITS.ownColumns), z.int().optional()]))
    .max(LIMITS.jobs),
});

// What came after the first release is optional and last, so that its inputs keep their hashes.
const inputShapeSchema = z.strictObject({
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
  /** The planner's own columns, in their order. Read them through `ownColumns`. */
  columns: z.array(ownColumnSchema).max(LIMITS.ownColumns).optional(),
  /** Added to the standard levels, or in their place. Read them through `priorityLookup`. */
  priorities: z.array(priorityLevelSchema).max(LIMITS.priorities).optional(),
  products: z.array(productSchema).max(LIMITS.products).optional(),
  /** `on-time` takes the fewest late jobs first, and then the least cost. Absent means `cost`. */
  goal: z.enum(GOALS).optional(),
  /** Whether time after a due date counts by the clock. Absent means working time. */
  lateness: z.enum(LATENESS_CLOCKS).optional(),
  /** No job may pause, whatever its own cell says. */
  noPause: z.boolean().optional(),
  /** Absent or empty where there is just the one. */
  machines: z.array(machineSchema).max(LIMITS.machines).optional(),
  lastImport: lastImportSchema.optional(),
});

/** All that the planner entered. The schema checks its shape; `checkScenario`, its sense. */
export const scenarioInputSchema = inputShapeSchema.superRefine(
  ({ jobs, columns = [] }, context) => {
    const refuse = (message: string, ...path: PropertyKey[]): void =>
      context.addIssue({ code: 'custom', message, path });
    if (new Set(columns.map(({ name }) => name)).size < columns.length)
      refuse('Two columns share a name', 'columns');
    const listed = new Set(columns.flatMap(({ name, field }) => (field ? [] : name)));
    for (const [index, { details = {} }] of jobs.entries()) {
      const stray = Object.keys(details).find((name) => !listed.has(name));
      if (stray !== undefined)
        return refuse(`"${stray}" is not among the columns`, 'jobs', index, 'details');
    }
  },
);

export type ScenarioInput = z.infer<typeof scenarioInputSchema>;
export type LastImport = z.infer<typeof lastImportSchema>;
export type OwnColumn = z.infer<typeof ownColumnSchema>;
export type PriorityLevel = z.infer<typeof priorityLevelSchema>;
export type Product = z.infer<typeof productSchema>;
export type { InputForm };
export type MachineRow = z.infer<typeof machineSchema>;
export type Goal = (typeof GOALS)[number];
export type LatenessClock = (typeof LATENESS_CLOCKS)[number];
export type Changeovers = z.infer<typeof changeoversSchema>;
export type ChangeoverRule = z.infer<typeof changeoverRuleSchema>;
export type ChangeoverTime = ChangeoverRule['time'];
export type ChangeoverTerms = Required<Pick<ChangeoverRule, 'time' | 'cost'>>;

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
