import type { JobKey } from '../../model/job.ts';
import { unlockJob } from './lock-jobs.ts';
import type { Plan } from './plan.ts';
import { propose, type Proposal } from './proposal.ts';
import { searchPunctual, type Search } from './trial.ts';

/** The cheapest plan found in which the job is on time, or else as little late as it can be. */
export async function deliverOnTime(plan: Plan, key: JobKey, search: Search): Promise<Proposal> {
  const input = unlockJob(plan.input, key);
  return propose(plan, input, await searchPunctual(plan, input, key, search), key);
}
