import type { PlanTime } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import { nameKey } from '../model/by-name.ts';
import { changeoverLookup } from '../model/changeovers.ts';
import type { Instance, Job, Machine } from '../model/instance.ts';
import { findResolution } from '../model/resolution.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { MachineSetup } from './check-machines.ts';

/** Puts checked jobs and machines together. `onMachines` has the jobs as each machine runs them. */
export function buildInstance(
  input: ScenarioInput,
  workingTime: WorkingTime | null,
  jobs: readonly Job[],
  setups: readonly MachineSetup[],
  onMachines: readonly (readonly Job[])[],
): Instance {
  const { changeovers, goal = 'cost', lateness = 'working' } = input;
  const earliest = jobs.reduce((time, job) => Math.min(time, job.release), 0);
  const start = workingTime ? 0 : (input.start ?? earliest);
  const planned = setups.length > 0 ? onMachines.flat() : jobs;
  const whole: Instance = {
    jobs,
    start,
    initialFamily: familyAtStart(jobs, start, changeovers.initialFamily.trim()),
    changeover: changeoverLookup(changeovers),
    workingTime,
    resolution: workingTime ? findResolution(planned, changeovers, workingTime.unitLength) : 0,
    goal,
    lateness: workingTime ? lateness : 'working',
    machines: [],
  };

  const withOwnRules = new Set(changeovers.rules.map(({ machine }) => nameKey(machine ?? '')));
  const machines = setups.map((setup, m): Machine => {
    const free = Math.max(start, setup.availableFrom);
    return {
      ...whole,
      name: setup.name,
      jobs: onMachines[m],
      start: free,
      initialFamily: familyAtStart(onMachines[m], free, setup.initialFamily),
      changeover: withOwnRules.has(setup.key)
        ? changeoverLookup(changeovers, setup.name)
        : whole.changeover,
      workingTime: setup.workingTime,
    };
  });
  return { ...whole, machines };
}

/** A job that is already running has set the machine up. */
function familyAtStart(jobs: readonly Job[], start: PlanTime, family: string): string {
  return jobs.some(({ lock }) => lock !== null && lock.start < start) ? '' : family;
}
