import { z } from 'zod';
import { shortText } from '../base/short-text.ts';
import { LIMITS } from '../base/limits.ts';
import { scenarioInputSchema } from './scenario.ts';
import { scheduleSchema } from './schedule.ts';

export const METHODS = ['best', 'paper', 'given'] as const;
/** How `paper` ranks jobs for insertion: §5's own rule, then the three of §11. */
export const WEIGHT_RULES = ['max', 'sum', 'sum-speedup', 'product'] as const;
export const DEFAULT_TIME_LIMIT = 10;

export const solveSettingsSchema = z.strictObject({
  method: z.enum(METHODS),
  weightRule: z.enum(WEIGHT_RULES),
  /** In seconds, for `best`. Null leaves the end to `iterations`, a proof or Stop. */
  timeLimit: z.number().positive().max(LIMITS.timeLimitSeconds).nullable(),
  /** Rounds of a fixed amount of work, which make `best` repeatable on any machine. */
  iterations: z.int().positive().nullable(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1),
  threads: z.int().min(1).max(LIMITS.threads),
});

/** A plan for `best` to stay close to. Jobs are named by their keys. */
export const keepSchema = z.strictObject({
  /** See `NEXT_MACHINE`. Jobs that it lacks are new, and go in anywhere for nothing. */
  order: z.array(z.int()).max(LIMITS.jobs + LIMITS.machines),
  /** As Compare counts them. Null for any number. */
  maxMoves: z.int().nonnegative().nullable(),
  /** In money: a move is made only where it saves more. */
  movePrice: z.number().nonnegative().optional(),
  /** These keep their machines and their sequence, ahead of all other jobs. */
  frozen: z.array(z.int()).max(LIMITS.jobs).optional(),
});

const solutionSchema = z.strictObject({
  schedule: scheduleSchema,
  /** No order costs less, or with the goal `on-time` none with the fewest late jobs. Base costs are included. */
  lowerBound: z.number(),
  /** With the goal `on-time`: no plan has fewer late jobs. */
  fewestLate: z.int().optional(),
  /** `optimal` only where the cost meets the bound, and the late jobs are the fewest if that is the goal. */
  status: z.enum(['optimal', 'feasible']),
  /** The method's own time. */
  seconds: z.number(),
});

const tracePointSchema = z.strictObject({
  seconds: z.number(),
  cost: z.number(),
  lowerBound: z.number(),
});

/** A result with all that led to it. Only its name and note ever change. */
export const runRecordSchema = z.strictObject({
  name: shortText,
  note: z.string().max(LIMITS.noteLength),
  /** ISO 8601, in UTC. */
  createdAt: z.iso.datetime(),
  appVersion: shortText,
  input: scenarioInputSchema,
  /** Null for an order that the planner arranged. */
  settings: solveSettingsSchema.nullable(),
  /** `stopped` by the planner; `interrupted` by a crash or a shutdown. */
  outcome: z.enum(['finished', 'stopped', 'interrupted']),
  solution: solutionSchema,
  /** How cost and bound closed in on each other. */
  trace: z.array(tracePointSchema),
});

export type Method = (typeof METHODS)[number];
export type WeightRule = (typeof WEIGHT_RULES)[number];
export type SolveSettings = z.infer<typeof solveSettingsSchema>;
export type KeepRequest = z.infer<typeof keepSchema>;
export type Solution = z.infer<typeof solutionSchema>;
export type TracePoint = z.infer<typeof tracePointSchema>;
export type RunRecord = z.infer<typeof runRecordSchema>;

export const METHOD_LABELS: Record<Method | 'manual', string> = {
  best: 'Best plan',
  paper: '1994 heuristic',
  given: 'Order as listed',
  manual: 'Arranged by hand',
};

export function defaultSettings(threads: number): SolveSettings {
  return {
    method: 'best',
    weightRule: 'max',
    timeLimit: DEFAULT_TIME_LIMIT,
    iterations: null,
    seed: 1,
    threads,
  };
}

/** The share of the cost that a better plan might still save. Base costs are left out: no plan changes them. */
export function provenGap(total: number, base: number, lowerBound: number): number {
  return total > base ? Math.min(1, Math.max(0, (total - lowerBound) / (total - base))) : 0;
}

/** Jobs that the planner has dragged, in turn, each to a position on a machine. Both count from 0. */
export const handMovesSchema = z
  .array(
    z.strictObject({
      key: z.int(),
      position: z.int().nonnegative(),
      /** Absent for the first. */
      machine: z.int().nonnegative().optional(),
    }),
  )
  .max(LIMITS.jobs);

export type HandMove = z.infer<typeof handMovesSchema>[number];
