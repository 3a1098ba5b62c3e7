import type { Proof } from '../format/gap-words.ts';
import type { Tally } from '../plans/analysis/plan-figures.ts';
import { NEXT_MACHINE } from '../model/order.ts';
import { z } from 'zod';
import type { ErrorData } from '../base/errors.ts';
import type { JobKey } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';
import {
  handMovesSchema,
  keepSchema,
  runRecordSchema,
  solveSettingsSchema,
  type HandMove,
  type Method,
  type RunRecord,
  type Solution,
  type TracePoint,
} from '../model/run.ts';
import { scenarioInputSchema } from '../model/scenario.ts';
import { rowId } from './scenarios.ts';

/** Of keys. See `NEXT_MACHINE`. */
const order = z.array(z.int()).max(LIMITS.jobs + LIMITS.machines);
const spans = z.array(z.strictObject({ start: z.number(), end: z.number() })).max(LIMITS.jobs);
const { name, note } = runRecordSchema.shape;

/** The plans from which a planner chooses once one is published: its order, a few changes, and the best. */
export const OFFER_KINDS = ['same', 'few', 'best'] as const;
export type OfferKind = (typeof OFFER_KINDS)[number];

export interface Run extends RunRecord {
  id: number;
  scenarioId: number;
  /** Its place among its scenario's runs, from 1. Deleting a run renumbers none. */
  number: number;
  inputHash: string;
  planHash: string;
  /** Made on top of this run, and not yet kept as one of their own. `solution` is without them. */
  moves: HandMove[];
}

export interface RunSummary extends Pick<
  Run,
  | 'id'
  | 'scenarioId'
  | 'number'
  | 'inputHash'
  | 'planHash'
  | 'name'
  | 'note'
  | 'createdAt'
  | 'outcome'
> {
  method: Method | 'manual';
  status: Solution['status'];
  total: number;
  base: number;
  lowerBound: number;
  seconds: number;
  currency: string;
  moveCount: number;
  /** Null for a run that the first release stored. */
  figures: RunFigures | null;
}

export interface RunFigures extends Tally, Pick<Proof, 'hasMoney' | 'fewestLate'> {
  /** As in `Formatter`. */
  unit: string;
}

export const runRequests = {
  'runs.list': z.strictObject({ scenarioId: rowId }),
  'runs.get': z.strictObject({ id: rowId }),
  'runs.get-result': z.strictObject({ id: rowId }),
  /** Solves the scenario as saved, starting from `startOrder` or else from its newest run. */
  'runs.solve': z.strictObject({
    scenarioId: rowId,
    settings: solveSettingsSchema,
    startOrder: order.optional(),
  }),
  /** Ends the scenario's solve and its searches for offers, each with its best so far. */
  'runs.stop': z.strictObject({ scenarioId: rowId }),
  /** Searches the scenario as saved, and holds the result in place of the last offer of its kind. */
  'runs.offer': z.strictObject({
    scenarioId: rowId,
    kind: z.enum(OFFER_KINDS),
    settings: solveSettingsSchema,
    keep: keepSchema,
  }),
  /** Stores an offer as a run, with the highest bound that any offer has proven, and drops the others. */
  'runs.accept': z.strictObject({ scenarioId: rowId, kind: z.enum(OFFER_KINDS), name }),
  /**
   * Times, verifies and stores an order that the planner arranged for the scenario as saved.
   * It keeps the bound of the run it is `basedOn`, where only locks have been added since.
   * With `spans`, one for each job of the order, it keeps those times.
   */
  'runs.keep': z
    .strictObject({
      scenarioId: rowId,
      order,
      spans: spans.optional(),
      name,
      basedOn: rowId.optional(),
    })
    .refine(
      (kept) =>
        !kept.spans ||
        kept.spans.length === kept.order.filter((key) => key !== NEXT_MACHINE).length,
      'Each job needs a span',
    ),
  /** A short search on any input, which stores nothing. */
  'runs.trial': z.strictObject({
    input: scenarioInputSchema,
    startOrder: order,
    seconds: z.number().positive().max(10),
    keep: keepSchema.optional(),
  }),
  'runs.annotate': z.strictObject({ id: rowId, name, note }),
  'runs.set-moves': z.strictObject({ id: rowId, moves: handMovesSchema }),
  'runs.publish': z.strictObject({ scenarioId: rowId, runId: rowId.nullable() }),
  'runs.delete': z.strictObject({ id: rowId }),
  'runs.recover': z.strictObject({ id: rowId }),
};

export interface RunResponses {
  /** Newest first. */
  'runs.list': RunSummary[];
  'runs.get': Run;
  'runs.get-result': Omit<Run, 'input'>;
  /** Answers once the solve has started; `runs.progress` and `runs.ended` follow. */
  'runs.solve': null;
  'runs.stop': null;
  'runs.offer': Solution;
  'runs.accept': Run;
  'runs.keep': Run;
  'runs.trial': Solution;
  'runs.annotate': RunSummary;
  'runs.set-moves': null;
  'runs.publish': null;
  'runs.delete': null;
  'runs.recover': RunSummary;
}

export interface SolveProgress extends TracePoint {
  /** The best order so far, where it has changed since the last report. */
  order?: JobKey[];
}

export interface RunEvents {
  'runs.progress': { scenarioId: number; progress: SolveProgress };
  /** After a crash both are set: the run is the best schedule found until then. */
  'runs.ended': { scenarioId: number; runId: number | null; error: ErrorData | null };
}
