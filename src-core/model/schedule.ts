import { z } from 'zod';
import { shortText } from '../base/short-text.ts';

const costSchema = z.strictObject({
  total: z.number(),
  base: z.number(),
  speedup: z.number(),
  tardiness: z.number(),
  earliness: z.number(),
  changeover: z.number(),
});

/** Times are plan times: see `PlanTime`. */
const scheduledJobSchema = z.strictObject({
  key: z.int(),
  id: shortText,
  start: z.number(),
  end: z.number(),
  /** The normal duration less the planned one. */
  timeSaved: z.number(),
  timeLate: z.number(),
  timeEarly: z.number(),
  /** The changeover for this job takes this long, and ends as the job starts. */
  changeoverTime: z.number(),
  resource: z.number().optional(),
  cost: costSchema,
});

export const scheduleSchema = z.strictObject({
  /** In running order. */
  jobs: z.array(scheduledJobSchema),
  cost: costSchema,
});

export type Cost = z.infer<typeof costSchema>;
export type CostPart = Exclude<keyof Cost, 'total'>;
export type ScheduledJob = z.infer<typeof scheduledJobSchema>;
export type Schedule = z.infer<typeof scheduleSchema>;

export const COST_PARTS: readonly CostPart[] = [
  'base',
  'speedup',
  'tardiness',
  'earliness',
  'changeover',
];

export const COST_PART_LABELS: Record<CostPart, string> = {
  base: 'Base cost',
  speedup: 'Speeding up',
  tardiness: 'Finishing late',
  earliness: 'Finishing early',
  changeover: 'Changeovers',
};
