import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Instance } from '../../model/instance.ts';
import { coincide } from '../../model/resolution.ts';

/** Something that a job's start or end rests against. */
export type Hold =
  | { kind: 'lock' | 'plan-start' | 'release' | 'due' }
  /** `first` begins the unbroken run of jobs that leads up to this one. */
  | { kind: 'job-before'; job: PlannedJob; first: PlannedJob }
  | { kind: 'job-after'; job: PlannedJob };

/** What keeps the job at `index` from starting sooner, and then what keeps it from ending later. */
export function holdsOf(jobs: readonly PlannedJob[], index: number, instance: Instance): Hold[] {
  const planStart = instance.start;
  const follows = (later: PlannedJob, earlier: PlannedJob): boolean =>
    coincide(instance, later.start, earlier.end + later.changeoverTime);
  const planned = jobs[index];
  const { lock, release, due, earlinessCost } = planned.job;
  if (lock) return [{ kind: 'lock' }];

  const holds: Hold[] = [];
  let first = index;
  while (first > 0 && follows(jobs[first], jobs[first - 1])) first -= 1;
  if (first < index) holds.push({ kind: 'job-before', job: jobs[index - 1], first: jobs[first] });
  else if (coincide(instance, planned.start, planStart + planned.changeoverTime)) {
    holds.push({ kind: 'plan-start' });
  }
  if (release > planStart && coincide(instance, planned.start, release))
    holds.push({ kind: 'release' });

  const next = jobs.at(index + 1);
  const wouldEndLater = planned.timeEarly > 0 && earlinessCost > 0;
  if (due !== null && coincide(instance, planned.end, due)) holds.push({ kind: 'due' });
  else if (next && follows(next, planned) && (wouldEndLater || holds.length === 0)) {
    holds.push({ kind: 'job-after', job: next });
  }
  return holds;
}
