import type { Instance, Job } from './instance.ts';
import type { PlanTime, Span } from '../calendar/plan-time.ts';
import { unpausedStart } from './unpaused.ts';
import { notAfter } from './resolution.ts';
import { tidy } from '../base/tidy.ts';

/** When the machine is free, and the family it is set up for. */
export interface MachineState {
  free: PlanTime;
  family: string;
  /** False while only jobs locked before the plan start have run. */
  hasBegun: boolean;
}

export type Step = Span & MachineState & { breaksLock: boolean };

export function machineAtStart({ start, initialFamily }: Instance): MachineState {
  return { free: start, family: initialFamily, hasBegun: false };
}

/** Runs a job as soon as it can start, or at its lock whether or not the machine is ready by then. */
export function runNext(
  instance: Instance,
  { free, family, hasBegun }: MachineState,
  job: Job,
  duration: number,
): Step {
  const ready = tidy(free + instance.changeover(family, job.family).time, free);
  const soonest = Math.max(ready, job.release);
  const start =
    job.lock?.start ?? (job.noPause ? unpausedStart(instance, soonest, duration) : soonest);
  const end = job.lock?.end ?? tidy(start + duration, start);
  const isInTime = notAfter(instance, ready, start);
  const wasUnderWay = start < instance.start && !hasBegun;
  return {
    start,
    end,
    free: Math.max(free, end),
    family: job.family,
    hasBegun: hasBegun || start >= instance.start,
    breaksLock: !isInTime && !wasUnderWay,
  };
}
