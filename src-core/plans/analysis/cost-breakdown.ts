import {
  costOf,
  COST_PARTS,
  type Cost,
  type CostPart,
  type Schedule,
} from '../../model/schedule.ts';

export interface CostShare {
  part: CostPart;
  amount: number;
  /** Of the total, from 0 to 1. */
  share: number;
  /** How many jobs have some of this cost. */
  jobCount: number;
}

/** The parts that some of these plans pay for. */
export function partsInUse(...costs: Cost[]): CostPart[] {
  return COST_PARTS.filter((part) => costs.some((cost) => costOf(cost, part) > 0));
}

export function costBreakdown({ cost, jobs }: Schedule): CostShare[] {
  return partsInUse(cost).map((part) => ({
    part,
    amount: costOf(cost, part),
    share: cost.total > 0 ? costOf(cost, part) / cost.total : 0,
    jobCount: jobs.filter((job) => costOf(job.cost, part) > 0).length,
  }));
}
