import type { JobKey } from '../../model/job.ts';
import { unlockJob } from './lock-jobs.ts';
import type { Plan } from './plan.ts';
import { withLatestEnd } from './latest-end.ts';
import { propose, type Proposal } from './proposal.ts';
import { searchPunctual, type Search } from './trial.ts';

/** The best plan found in which the job is on time, or else as little late as it can be. */
export async function deliverOnTime(plan: Plan, key: JobKey, search: Search): Promise<Proposal> {
  const input = unlockJob(plan.input, key);
  const draft = await searchPunctual(plan, input, key, search);
  const [job] = draft.jobs.filter((planned) => planned.key === key);
  return propose(plan, withLatestEnd(input, job), draft, key);
}
