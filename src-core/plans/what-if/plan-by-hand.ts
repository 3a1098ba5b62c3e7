import { byDueDate, groupedByFamily } from './hand-sequence.ts';
import { tallyOf } from '../analysis/plan-figures.ts';
import { unlessRefused } from '../../format/formatter.ts';
import { unpausedStart } from '../../model/unpaused.ts';
import { notAfter } from '../../model/resolution.ts';
import { joinSchedules } from '../../model/shop-schedule.ts';
import { assignMachines } from '../../model/assign-machines.ts';
import { buildSchedule, type Placement } from '../../model/build-schedule.ts';
import { machinesOf, type Job, type Instance } from '../../model/instance.ts';
import { findLockFrames } from '../../check/locks.ts';
import type { Schedule } from '../../model/schedule.ts';
import {
  type Step,
  machineAtStart,
  runNext,
  type MachineState,
} from '../../model/machine-state.ts';

/** How far down the list a planner looks for work while the next job is not yet released. */
const LOOK_AHEAD = 30;

/**
 * What a sensible planner would do without a solver: due dates first, at normal speed, each job as
 * soon as possible on the machine that ends it soonest. Each day's families run together, unless
 * strict due-date order turns out better. Null where both lead to a dead end or break a latest end.
 */
export function planByHand(instance: Instance): Schedule | null {
  const machines = machinesOf(instance);
  const frames = findLockFrames(instance).map(({ order }) => order);
  const fixed = new Map(frames.flatMap((frame, m) => frame.map((job) => [job, m] as const)));
  const lateJobs = (plan: Schedule): number =>
    instance.goal === 'on-time' ? tallyOf(plan).lateJobs : 0;

  const plans = [groupedByFamily, byDueDate].flatMap((arrange) => {
    const sequence = arrange(instance, [...instance.jobs.keys()]);
    const lanes = machines.length > 1 ? assignMachines(instance, sequence, fixed) : [sequence];
    const schedules = machines.map((machine, m) => {
      const free = lanes[m].filter((job) => !fixed.has(job));
      return runInTurn(machine, frames[m], arrange(machine, free));
    });
    return schedules.every((schedule) => schedule !== null)
      ? joinSchedules(instance, schedules)
      : [];
  });
  return (
    plans.sort((a, b) => lateJobs(a) - lateJobs(b) || a.cost.total - b.cost.total).at(0) ?? null
  );
}

/**
 * One machine. A job that does not fit before the next lock waits until after it, and one whose
 * changeover is marked never waits until it is not.
 */
function runInTurn(
  instance: Instance,
  frame: readonly number[],
  sequence: readonly number[],
): Schedule | null {
  const { jobs } = instance;
  const waiting = sequence.toReversed();
  const placements: Placement[] = [];
  let machine = machineAtStart(instance);
  let next = 0;

  /** A job that bridges two locks runs at full speed, as the frame assumes. */
  function reachesNextLock(from: MachineState): boolean {
    for (let place = next; place < frame.length; place++) {
      const job = jobs[frame[place]];
      const step = runNext(instance, from, job, job.minDuration);
      if (job.lock) return !step.breaksLock;
      from = step;
    }
    return true;
  }

  function place(job: number, duration: number): void {
    const step = runNext(instance, machine, jobs[job], duration);
    placements.push({ job, start: step.start, end: step.end });
    machine = step;
  }

  function runThroughNextLock(): void {
    do place(frame[next], jobs[frame[next]].minDuration);
    while (!jobs[frame[next++]].lock);
  }

  const mayFollow = (index: number): boolean =>
    instance.changeover(machine.family, jobs[index].family).time < Infinity;
  /** A job that cannot pause may fit a stretch of work only at full speed. */
  const durationOf = (job: Job): number =>
    job.noPause &&
    unpausedStart(instance, Math.max(machine.free, job.release), job.maxDuration) === Infinity
      ? job.minDuration
      : job.maxDuration;
  const stepOf = (index: number): Step =>
    runNext(instance, machine, jobs[index], durationOf(jobs[index]));

  /** The place in `waiting` of a job that fills the wait for the first one without delaying it, or else of that one. */
  function nextUp(): number {
    const first = waiting.findLastIndex(mayFollow);
    if (first < 0) return first;
    const job = jobs[waiting[first]];
    const { start } = stepOf(waiting[first]);
    for (
      let at = first - 1;
      job.release > machine.free && at >= Math.max(0, first - LOOK_AHEAD);
      at--
    ) {
      const filler = stepOf(waiting[at]);
      const isHarmless = runNext(instance, filler, job, durationOf(job)).start <= start;
      if (isHarmless && jobs[waiting[at]].earlinessCost === 0) return at;
    }
    return first;
  }

  while (waiting.length > 0 || next < frame.length) {
    const at = nextUp();
    if (at >= 0 && reachesNextLock(stepOf(waiting[at]))) {
      const [index] = waiting.splice(at, 1);
      place(index, durationOf(jobs[index]));
    } else if (next < frame.length) runThroughNextLock();
    else return null;
  }
  const isPossible = placements.every(
    ({ job, end }) => end < Infinity && notAfter(instance, end, jobs[job].latestEnd),
  );
  return isPossible ? unlessRefused(() => buildSchedule(instance, placements)) : null;
}
