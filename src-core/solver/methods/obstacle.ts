import { machinesOf, type Instance, type Job } from '../../model/instance.ts';
import { machineAtStart, runNext } from '../../model/machine-state.ts';
import { splitOrder } from '../../model/order.ts';
import { notAfter } from '../../model/resolution.ts';
import type { Order } from '../problem/problem.ts';

/** Why an order is not possible: the first job that cannot run where it stands. */
export type Obstacle =
  | { kind: 'lock' | 'latest-end' | 'pause'; job: Job }
  | { kind: 'machine'; job: Job; machine: string }
  /** `from` is the family that the machine is set up for. */
  | { kind: 'never'; job: Job; from: string };

export function findObstacle(instance: Instance, order: Order): Obstacle | null {
  const machines = machinesOf(instance);
  for (const [m, indexes] of splitOrder(order, machines.length).entries()) {
    const machine = machines[m];
    let state = machineAtStart(machine);
    for (const index of indexes) {
      const [own, job] = [machine.jobs[index], instance.jobs[index]];
      if (own.isBarred) return { kind: 'machine', job, machine: machine.name };
      if (machine.changeover(state.family, job.family).time === Infinity)
        return { kind: 'never', job, from: state.family };
      const step = runNext(machine, state, own, own.minDuration);
      if (step.breaksLock) return { kind: 'lock', job };
      if (step.end === Infinity) return { kind: 'pause', job };
      if (!notAfter(machine, step.end, own.latestEnd)) return { kind: 'latest-end', job };
      state = step;
    }
  }
  return null;
}

/** A clause, to follow such words as "In this order". */
export function obstacleWords(obstacle: Obstacle | null): string {
  switch (obstacle?.kind) {
    case 'never':
      return `“${obstacle.job.id}” would need the changeover from “${obstacle.from}” to “${obstacle.job.family}”, which is marked never`;
    case 'latest-end':
      return `“${obstacle.job.id}” would end after its latest end`;
    case 'pause':
      return `“${obstacle.job.id}” would miss the last stretch of work that is long enough for it`;
    case 'machine':
      return `“${obstacle.job.id}” would be on “${obstacle.machine}”, which cannot run it`;
    default:
      return 'a locked job cannot keep its time';
  }
}
