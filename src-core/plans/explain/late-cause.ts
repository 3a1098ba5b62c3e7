import { total } from '../../base/tidy.ts';
import { machinesOf, type Instance, type Job, type Machine } from '../../model/instance.ts';
import { notAfter } from '../../model/resolution.ts';
import { unpausedStart } from '../../model/unpaused.ts';
import type { PlannedJob } from '../analysis/planned-jobs.ts';

/** A job that runs ahead of the late one, with what speaks for it. */
export interface Precedence {
  id: string;
  reason: 'lock' | 'latest-end' | 'dearer' | 'due-sooner' | 'campaign' | 'shorter' | null;
}

export type LateCause =
  /** No order could have it on time. */
  | { kind: 'lock' | 'past-due' | 'too-long' | 'no-stretch' }
  | {
      kind: 'queue';
      /** Where the work due by then exceeds the time there is, on the machines that can run the job. */
      overload: { work: number; time: number } | null;
      /** The jobs that took the time before its due date. Those that are due later come first. */
      gaveWayTo: Precedence[];
      /** With the goal `on-time`: how many jobs go ahead of it after its due date, so as to be on time. */
      overtakers: number;
    };

/** `queue` is the jobs of its machine up to and with the late one, in that machine's time. */
export function lateCause(
  instance: Instance,
  index: number,
  queue: readonly PlannedJob[],
): LateCause {
  const { job } = queue[queue.length - 1];
  if (job.lock) return { kind: 'lock' };
  const able = machinesOf(instance).filter(({ jobs }) => !jobs[index].isBarred);
  const dueOn = ({ jobs }: Machine): number => jobs[index].due ?? Infinity;
  const fitsAlone = (machine: Machine, mindsPauses: boolean): boolean => {
    const { release, minDuration, noPause } = machine.jobs[index];
    const ready = Math.max(machine.start, release);
    const start = mindsPauses && noPause ? unpausedStart(machine, ready, minDuration) : ready;
    return notAfter(machine, start + minDuration, dueOn(machine));
  };
  if ((instance.jobs[index].due ?? Infinity) <= instance.start) return { kind: 'past-due' };
  if (!able.some((machine) => fitsAlone(machine, false))) return { kind: 'too-long' };
  if (!able.some((machine) => fitsAlone(machine, true))) return { kind: 'no-stretch' };

  const time = total(able.map((machine) => Math.max(0, dueOn(machine) - machine.start)));
  const work = workDueBy(instance, instance.jobs[index], able);
  const ahead = queue
    .slice(0, -1)
    .map((planned, at) => ({ planned, isInCampaign: isInCampaign(queue, at) }))
    .filter(({ planned }) => planned.end > job.release && planned.start < (job.due ?? Infinity))
    .reverse()
    .sort(
      (a, b) => Number(isDueLater(b.planned.job, job)) - Number(isDueLater(a.planned.job, job)),
    );
  return {
    kind: 'queue',
    overload: notAfter(instance, work, time) ? null : { work, time },
    overtakers:
      instance.goal === 'on-time'
        ? queue.filter(({ start, timeLate }) => start >= (job.due ?? Infinity) && timeLate === 0)
            .length
        : 0,
    gaveWayTo: ahead.map(({ planned, isInCampaign }) => ({
      id: planned.id,
      reason: reasonFor(planned.job, job, isInCampaign),
    })),
  };
}

/** The least time that these machines need for the jobs due by then which no other machine can run. */
function workDueBy(instance: Instance, late: Job, able: readonly Machine[]): number {
  const others = machinesOf(instance).filter(
    (machine) => !able.some(({ name }) => name === machine.name),
  );
  const lengthOn = ({ jobs, start }: Machine, index: number): number => {
    const { isBarred, lock, minDuration } = jobs[index];
    if (isBarred) return Infinity;
    return lock ? Math.max(0, lock.end - Math.max(start, lock.start)) : minDuration;
  };
  return total(
    instance.jobs.map((job, index) =>
      isDueLater(job, late) || others.some(({ jobs }) => !jobs[index].isBarred)
        ? 0
        : Math.min(...able.map((machine) => lengthOn(machine, index))),
    ),
  );
}

function isDueLater(job: Job, late: Job): boolean {
  return (job.due ?? Infinity) > (late.due ?? Infinity);
}

/** It follows one of its own family, which is not the late job's, on a machine that does change over. */
function isInCampaign(queue: readonly PlannedJob[], at: number): boolean {
  const { family } = queue[at].job;
  const next = queue[queue.length - 1].job.family;
  return (
    family !== '' &&
    family !== next &&
    queue[at - 1]?.job.family === family &&
    queue.some(({ changeoverTime, cost }) => changeoverTime + cost.changeover > 0)
  );
}

function reasonFor(job: Job, late: Job, isInCampaign: boolean): Precedence['reason'] {
  if (job.lock) return 'lock';
  if (job.latestEnd < Infinity) return 'latest-end';
  if (job.tardinessCost > late.tardinessCost || job.missCost > late.missCost) return 'dearer';
  if ((job.due ?? Infinity) < (late.due ?? Infinity)) return 'due-sooner';
  if (isInCampaign) return 'campaign';
  return job.maxDuration < late.maxDuration ? 'shorter' : null;
}
