import { buildSchedule, type Placement } from '../../model/build-schedule.ts';
import type { Instance } from '../../model/instance.ts';
import { findLockFrame } from '../../check/locks.ts';
import type { Schedule } from '../../model/schedule.ts';
import { machineAtStart, runNext, type MachineState } from '../../model/machine-state.ts';

/**
 * What a planner would do without a solver: earliest due date first, at normal speed, each job as
 * soon as possible. A job that does not fit before the next lock waits until after it, and
 * one whose changeover is marked never waits until it is not. Null where that leads to a dead end.
 */
export function planByHand(instance: Instance): Schedule | null {
  const { jobs } = instance;
  const frame = findLockFrame(instance).order;
  const framed = new Set(frame);
  const waiting = [...jobs.keys()]
    .filter((job) => !framed.has(job))
    .sort((a, b) => (jobs[b].due ?? Infinity) - (jobs[a].due ?? Infinity) || b - a);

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
  const fitsNow = (index: number): boolean =>
    mayFollow(index) &&
    reachesNextLock(runNext(instance, machine, jobs[index], jobs[index].maxDuration));

  while (waiting.length > 0 || next < frame.length) {
    const first = waiting.findLastIndex(mayFollow);
    if (first >= 0 && fitsNow(waiting[first])) {
      const [index] = waiting.splice(first, 1);
      place(index, jobs[index].maxDuration);
    } else if (next < frame.length) runThroughNextLock();
    else return null;
  }
  return buildSchedule(instance, placements);
}
