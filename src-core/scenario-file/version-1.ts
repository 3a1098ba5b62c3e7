import { z } from 'zod';

// What Dueline 1.0.0 opens. It shares nothing with the model, limits included, and never changes.

const text = z.string().max(200);
const cell = z.union([z.number(), text]).optional();

const jobCells = z.object({
  key: z.int().nonnegative(),
  id: text,
  release: cell,
  due: cell,
  tardinessCost: cell,
  earlinessCost: cell,
  minResource: cell,
  maxResource: cell,
  maxDuration: cell,
  minDuration: cell,
  baseCost: cell,
  speedupCost: cell,
  baseDuration: cell,
  resourceEffect: cell,
  family: text.optional(),
  lockedStart: cell,
  lockedEnd: cell,
  finished: z.boolean().optional(),
});

/** It took an open job with no due date for a mistake, and would refuse a run that plans one. */
const job = jobCells.refine(({ due = '', finished }) => due !== '' || finished === true);

const shift = z.object({ days: z.array(z.int().min(1).max(7)).max(7), from: text, to: text });

const exception = z.object({
  name: text,
  kind: z.enum(['holiday', 'maintenance', 'overtime']),
  from: text,
  to: text,
});

const calendar = z.object({
  start: text,
  zone: text,
  unit: z.enum(['minutes', 'hours', 'days']),
  hoursPerDay: z.number(),
  shifts: z.array(shift).max(100),
  exceptions: z.array(exception).max(5_000),
});

const changeoverRule = z.object({ from: text, to: text, time: z.number(), cost: z.number() });

const input = z.object({
  form: z.enum(['cost', 'resource']),
  weights: z.object({ resource: z.number(), tardiness: z.number(), earliness: z.number() }),
  calendar: calendar.nullable(),
  start: z.number().nullable(),
  currency: text,
  changeovers: z.object({
    rules: z.array(changeoverRule).max(250_000),
    defaultTime: z.number(),
    defaultCost: z.number(),
    initialFamily: text,
  }),
  jobs: z.array(job).max(20_000),
});

const settings = z.object({
  method: z.enum(['best', 'paper', 'given']),
  weightRule: z.enum(['max', 'sum', 'sum-speedup', 'product']),
  timeLimit: z.number().positive().max(86_400).nullable(),
  iterations: z.int().positive().nullable(),
  seed: z.uint32(),
  threads: z.int().min(1).max(64),
});

const cost = z.object({
  total: z.number(),
  base: z.number(),
  speedup: z.number(),
  tardiness: z.number(),
  earliness: z.number(),
  changeover: z.number(),
});

const scheduledJob = z.object({
  key: z.int(),
  id: text,
  start: z.number(),
  end: z.number(),
  timeSaved: z.number(),
  timeLate: z.number(),
  timeEarly: z.number(),
  changeoverTime: z.number(),
  resource: z.number().optional(),
  cost,
});

const run = z.object({
  name: text,
  note: z.string().max(5_000),
  createdAt: z.iso.datetime(),
  appVersion: text,
  published: z.boolean(),
  settings: settings.nullable(),
  outcome: z.enum(['finished', 'stopped', 'interrupted']),
  input: input.optional(),
  solution: z.object({
    schedule: z.object({ jobs: z.array(scheduledJob), cost }),
    lowerBound: z.number(),
    status: z.enum(['optimal', 'feasible']),
    seconds: z.number(),
  }),
  trace: z.array(z.object({ seconds: z.number(), cost: z.number(), lowerBound: z.number() })),
});

/** Parsing drops every field that came later. */
const content = z.object({ name: text, input, runs: z.array(run) });

/**
 * A file's content as version 1 holds it, or null where that would lose anything. A later field is
 * no obstacle while it is absent, or has the default that `currentSchema` gives it back on reading.
 */
export function asVersion1(current: object, currentSchema: z.ZodType): object | null {
  const older = content.safeParse(current).data;
  if (!older) return null;
  // Parsing also puts the keys in one order.
  const [whole, readBack] = [current, older].map((each) => currentSchema.safeParse(each).data);
  return whole && JSON.stringify(whole) === JSON.stringify(readBack) ? older : null;
}
