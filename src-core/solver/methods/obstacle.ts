import type { Instance, Job } from '../../model/instance.ts';
import { machineAtStart, runNext } from '../../model/machine-state.ts';
import type { Order } from '../problem/problem.ts';

/** Why an order is not possible: the first job that cannot run where it stands. */
export type Obstacle =
  | { kind: 'lock'; job: Job }
  /** `from` is the family that the machine is set up for. */
  | { kind: 'never'; job: Job; from: string };

export function findObstacle(instance: Instance, order: Order): Obstacle | null {
  let machine = machineAtStart(instance);
  for (const index of order) {
    const job = instance.jobs[index];
    if (instance.changeover(machine.family, job.family).time === Infinity)
      return { kind: 'never', job, from: machine.family };
    const step = runNext(instance, machine, job, job.minDuration);
    if (step.breaksLock) return { kind: 'lock', job };
    machine = step;
  }
  return null;
}

/** A clause, to follow such words as "In this order". */
export function obstacleWords(obstacle: Obstacle | null): string {
  if (obstacle?.kind !== 'never') return 'a locked job cannot keep its time';
  const { job, from } = obstacle;
  return `“${job.id}” would need the changeover from “${from}” to “${job.family}”, which is marked never`;
}
