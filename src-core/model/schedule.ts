import { z } from 'zod';
import { shortText } from '../base/short-text.ts';

const costSchema = z.strictObject({
  total: z.number(),
  base: z.number(),
  speedup: z.number(),
  tardiness: z.number(),
  earliness: z.number(),
  changeover: z.number(),
  /** Only where some job of the scenario has a miss cost. Read parts through `costOf`. */
  missed: z.number().optional(),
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
  /** Its name, where there are several. Start and end are plan times, and lengths its own working time. */
  machine: shortText.optional(),
  cost: costSchema,
});

export const scheduleSchema = z.strictObject({
  /** By start, and on each machine in running order. */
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
  'missed',
  'earliness',
  'changeover',
];

export const COST_PART_LABELS: Record<CostPart, string> = {
  base: 'Base cost',
  speedup: 'Speeding up',
  tardiness: 'Finishing late',
  missed: 'Missed dates',
  earliness: 'Finishing early',
  changeover: 'Changeovers',
};

export function costOf(cost: Omit<Cost, 'total'>, part: CostPart): number {
  return cost[part] ?? 0;
}
