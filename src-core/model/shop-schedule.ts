import type { Span } from '../calendar/plan-time.ts';
import { convertSpan } from '../calendar/working-time.ts';
import { buildSchedule, totalCost } from './build-schedule.ts';
import { machinesOf, type Instance, type Machine } from './instance.ts';
import { splitOrder } from './order.ts';
import type { Schedule, ScheduledJob } from './schedule.ts';

/** One schedule in plan time, from that of each machine in its own. */
export function joinSchedules(instance: Instance, schedules: readonly Schedule[]): Schedule {
  const { machines, workingTime } = instance;
  if (machines.length === 0) return schedules[0];
  const jobs = machines
    .flatMap((machine, m) => {
      // Two starts that count as the same time must not change places.
      let place = -Infinity;
      return schedules[m].jobs.map((job) => {
        const span = convertSpan(machine.workingTime, workingTime, job);
        place = Math.max(place, span.start);
        return {
          place,
          job: { ...job, ...span, ...(machines.length > 1 && { machine: machine.name }) },
        };
      });
    })
    .sort((a, b) => a.place - b.place)
    .map(({ job }) => job);
  return { jobs, cost: totalCost(jobs, schedules[0].cost.missed !== undefined) };
}

/** The index of a scheduled job's machine. */
export function machineIndexOf(
  { machines }: Instance,
  { machine }: Pick<ScheduledJob, 'machine'>,
): number {
  return machine === undefined ? 0 : machines.findIndex(({ name }) => name === machine);
}

/** The part of a schedule that one machine runs, in its own working time. */
export function scheduleOn(instance: Instance, machine: Machine, schedule: Schedule): Schedule {
  if (instance.machines.length === 0) return schedule;
  const jobs = schedule.jobs
    .filter((job) => (job.machine ?? machine.name) === machine.name)
    .map((job) => ({ ...job, ...convertSpan(instance.workingTime, machine.workingTime, job) }));
  return { jobs, cost: totalCost(jobs, schedule.cost.missed !== undefined) };
}

/** The jobs of an order at their locks, or else at these spans of plan time: one for each job, in the same order. */
export function scheduleAt(
  instance: Instance,
  order: readonly number[],
  spans: readonly Span[],
): Schedule {
  const machines = machinesOf(instance);
  let next = 0;
  const schedules = splitOrder(order, machines.length).map((jobs, m) => {
    const placements = jobs.map((job) => {
      const span = convertSpan(instance.workingTime, machines[m].workingTime, spans[next++]);
      return { job, ...(machines[m].jobs[job].lock ?? span) };
    });
    return buildSchedule(machines[m], placements);
  });
  return joinSchedules(instance, schedules);
}
