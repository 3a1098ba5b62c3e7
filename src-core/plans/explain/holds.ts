import { unpausedStart } from '../../model/unpaused.ts';
import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Instance } from '../../model/instance.ts';
import { coincide } from '../../model/resolution.ts';

/** Something that a job's start or end rests against. */
export type Hold =
  | { kind: 'lock' | 'plan-start' | 'release' | 'due' | 'latest-end' }
  /** A job that cannot pause waits for a stretch of work that is long enough. */
  | { kind: 'stretch' }
  /** It ends as work stops. */
  | { kind: 'break' }
  /** `first` begins the unbroken run of `count` jobs that leads up to this one. */
  | { kind: 'job-before'; job: PlannedJob; first: PlannedJob; count: number }
  | { kind: 'job-after'; job: PlannedJob };

/** What keeps the job at `index` from starting sooner, and then what keeps it from ending later. */
export function holdsOf(jobs: readonly PlannedJob[], index: number, instance: Instance): Hold[] {
  const planStart = instance.start;
  const follows = (later: PlannedJob, earlier: PlannedJob): boolean =>
    coincide(instance, later.start, earlier.end + later.changeoverTime);
  const planned = jobs[index];
  const { lock, release, due, latestEnd, earlinessCost, noPause } = planned.job;
  if (lock) return [{ kind: 'lock' }];

  const holds: Hold[] = [];
  let first = index;
  while (first > 0 && follows(jobs[first], jobs[first - 1])) first -= 1;
  if (first < index)
    holds.push({
      kind: 'job-before',
      job: jobs[index - 1],
      first: jobs[first],
      count: index - first,
    });
  else if (coincide(instance, planned.start, planStart + planned.changeoverTime)) {
    holds.push({ kind: 'plan-start' });
  }
  if (release > planStart && coincide(instance, planned.start, release))
    holds.push({ kind: 'release' });
  if (noPause && holds.length === 0) {
    const ready = Math.max(planStart, jobs[index - 1]?.end ?? planStart) + planned.changeoverTime;
    const start = unpausedStart(instance, Math.max(ready, release), planned.end - planned.start);
    if (coincide(instance, planned.start, start)) holds.push({ kind: 'stretch' });
  }

  const next = jobs.at(index + 1);
  const wouldEndLater = planned.timeEarly > 0 && earlinessCost > 0;
  const isHurried = planned.timeSaved > 0;
  const mindsBreak = noPause
    ? wouldEndLater || isHurried
    : isHurried && planned.timeLate > 0 && instance.lateness === 'clock';
  if (latestEnd < Infinity && coincide(instance, planned.end, latestEnd))
    holds.push({ kind: 'latest-end' });
  else if (due !== null && planned.timeLate === 0 && coincide(instance, planned.end, due))
    holds.push({ kind: 'due' });
  else if (mindsBreak && endsAtBreak(planned, instance)) holds.push({ kind: 'break' });
  else if (next && follows(next, planned) && (wouldEndLater || holds.length === 0)) {
    holds.push({ kind: 'job-after', job: next });
  }
  return holds;
}

function endsAtBreak({ end }: PlannedJob, { workingTime }: Instance): boolean {
  if (!workingTime) return false;
  const instant = workingTime.toInstant(end, 'end');
  return workingTime.breaks(instant, instant + 2).length > 0;
}
