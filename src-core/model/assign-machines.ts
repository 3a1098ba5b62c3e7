import { convertTime } from '../calendar/working-time.ts';
import { machinesOf, type Instance } from './instance.ts';
import { machineAtStart, runNext, type MachineState } from './machine-state.ts';

/** Deals the jobs out in turn, each to its `fixed` machine or else to the first that ends it soonest. */
export function assignMachines(
  instance: Instance,
  sequence: Iterable<number>,
  fixed: ReadonlyMap<number, number>,
): number[][] {
  const machines = machinesOf(instance);
  const states: MachineState[] = machines.map(machineAtStart);
  const orders = machines.map((): number[] => []);
  for (const index of sequence) {
    const only = fixed.get(index);
    let best: { m: number; end: number; state: MachineState } | undefined;
    for (const m of only === undefined ? machines.keys() : [only]) {
      const machine = machines[m];
      const job = machine.jobs[index];
      if (job.isBarred) continue;
      let step = runNext(machine, states[m], job, job.maxDuration);
      // It may fit between two pauses only when it is sped up.
      if (step.end === Infinity) step = runNext(machine, states[m], job, job.minDuration);
      const end = convertTime(machine.workingTime, instance.workingTime, step.end, 'end');
      if (!best || end < best.end)
        best = { m, end, state: end < Infinity ? step : { ...states[m], family: job.family } };
    }
    if (!best) throw new Error(`No machine can run "${instance.jobs[index].id}".`);
    states[best.m] = best.state;
    orders[best.m].push(index);
  }
  return orders;
}
