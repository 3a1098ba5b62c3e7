import { buildSchedule, type Placement } from '../model/build-schedule.ts';
import type { Instance } from '../model/instance.ts';
import { findLockFrame } from '../model/locks.ts';
import type { Schedule } from '../model/schedule.ts';
import { machineAtStart, runNext, type MachineState } from './machine-state.ts';

/**
 * What a planner would do without a solver: earliest due date first, at normal speed, each job as
 * soon as possible. A job that does not fit before the next lock waits until after it.
 */
export function planByHand(instance: Instance): Schedule {
  const { jobs } = instance;
  const frame = findLockFrame(instance).order;
  const framed = new Set(frame);
  const byDueDate = [...jobs.keys()]
    .filter((job) => !framed.has(job))
    .sort((a, b) => jobs[a].due - jobs[b].due);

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

  for (const index of byDueDate) {
    const job = jobs[index];
    while (!reachesNextLock(runNext(instance, machine, job, job.maxDuration))) runThroughNextLock();
    place(index, job.maxDuration);
  }
  while (next < frame.length) runThroughNextLock();
  return buildSchedule(instance, placements);
}
