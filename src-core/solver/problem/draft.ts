import type { Job, Machine } from '../../model/instance.ts';
import { lateUnitLength } from '../../model/lateness.ts';
import { lastUnpausedEnd } from '../../model/unpaused.ts';

export interface DraftJob extends Job {
  due: number;
  /** The due date on the clocks for lateness and for earliness. */
  lateFrom: number;
  earlyUntil: number;
  countsIfLate: boolean;
}

/** One machine as the solver will see it, in the numbers as given. */
export interface Draft {
  machine: Machine;
  lockFrame: readonly number[];
  jobs: DraftJob[];
  start: number;
  needsTimeline: boolean;
}

/**
 * Gives each locked job its lock as release and due date, and no costs. A job with no due date costs
 * the same with any: the latest time in play puts it last in a sort, and stretches no horizon.
 */
export function draftMachine(machine: Machine, lockFrame: readonly number[]): Draft {
  const { workingTime, lateness } = machine;
  // The last lock to begin before the plan start holds the machine until then, or a changeover could slip in earlier.
  const lastUnderWay = lockFrame.findLast(
    (job) => (machine.jobs[job].lock?.start ?? Infinity) < machine.start,
  );
  const latest = machine.jobs.reduce(
    (time, job) => Math.max(time, job.due ?? job.release),
    machine.start,
  );
  const lateShare = (workingTime?.unitLength ?? 1) / lateUnitLength(machine);

  const jobs = machine.jobs.map((job, index): DraftJob => {
    if (job.lock) {
      const due = index === lastUnderWay ? Math.max(job.lock.end, machine.start) : job.lock.end;
      const costs = {
        speedupCost: 0,
        tardinessCost: 0,
        earlinessCost: 0,
        missCost: 0,
        countsIfLate: false,
      };
      return {
        ...job,
        ...costs,
        release: job.lock.start,
        due,
        lateFrom: due,
        earlyUntil: due,
        latestEnd: Infinity,
        noPause: false,
      };
    }
    const due = job.due ?? latest;
    let [lateFrom, earlyUntil] = [due, due];
    if (workingTime && job.dueAt !== null) {
      earlyUntil = (workingTime.scenario ?? workingTime).toPlanTime(job.dueAt);
      lateFrom =
        lateness === 'clock'
          ? (job.dueAt - workingTime.origin) / workingTime.unitLength
          : earlyUntil;
    }
    const noPause = job.noPause && !job.isBarred;
    return {
      ...job,
      release: Math.max(job.release, machine.start),
      due,
      lateFrom,
      earlyUntil,
      latestEnd: Math.min(
        job.latestEnd,
        workingTime && noPause ? lastUnpausedEnd(workingTime, job) : Infinity,
      ),
      noPause,
      speedupCost: job.minDuration < job.maxDuration ? job.speedupCost : 0,
      tardinessCost: job.tardinessCost * lateShare,
      countsIfLate: machine.goal === 'on-time' && job.due !== null,
    };
  });
  return {
    machine,
    lockFrame,
    jobs,
    start: jobs.reduce((time, job) => Math.min(time, job.release), machine.start),
    needsTimeline:
      lateness === 'clock' || Boolean(workingTime?.scenario) || jobs.some(({ noPause }) => noPause),
  };
}
