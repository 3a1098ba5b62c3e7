import { difference } from '../base/tidy.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import { convertSpan, type WorkingTime } from '../calendar/working-time.ts';
import { lookupByName } from './by-name.ts';
import { ownCalendar, workingTimeOf } from './machines.ts';
import type { MachineRow, ScenarioInput } from './scenario.ts';
import type { ScheduledJob } from './schedule.ts';

/** How long each job runs, in the working time of its own machine. The input must be sound. */
export function plannedLengths(input: ScenarioInput): (job: ScheduledJob) => number {
  const { calendar, machines = [] } = input;
  const planTime = workingTimeOf(input);
  const scenario = planTime?.scenario;
  if (!calendar || !scenario) return ({ start, end }) => difference(end, start);

  const machineOf = lookupByName(machines);
  const known = new Map<MachineRow, WorkingTime>();
  return (job) => {
    const machine = machineOf(job.machine) ?? machines[0];
    const own = ownCalendar(calendar, machine);
    const hours =
      known.get(machine) ??
      (own ? createWorkingTime(calendar, { scenario, rosters: [own] }) : scenario);
    known.set(machine, hours);
    const { start, end } = convertSpan(planTime, hours, job);
    return difference(end, start);
  };
}
