import { DuelineError } from '../base/errors.ts';
import { requireInstance } from './check-scenario.ts';
import type { Instance } from '../model/instance.ts';
import type { Solution } from '../model/run.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { Cost, Schedule } from '../model/schedule.ts';

const TOLERANCE = 1e-9;
/** How far off a time may be, as a share of the furthest date. Version 1 files were written on a coarser grid. */
const GRID_SHARE = { new: 2 ** -44, filed: TOLERANCE };

/**
 * Checks a solution against its input, and throws where it is infeasible or misreports a cost.
 * It shares no code with the solver, on purpose: keep it so, and keep it plain.
 */
export function verifySolution(
  input: ScenarioInput,
  { schedule, lowerBound, status }: Solution,
  origin: keyof typeof GRID_SHARE = 'new',
): void {
  const faults = findFaults(requireInstance(input), schedule, GRID_SHARE[origin]);
  if (!(lowerBound <= schedule.cost.total)) faults.push('the lower bound exceeds the cost');
  if (status === 'optimal' && lowerBound < schedule.cost.total)
    faults.push('it is called optimal without a proof');
  if (faults.length > 0) {
    throw new DuelineError(
      'solver',
      `The schedule failed its check: ${faults.slice(0, 3).join('; ')}.`,
    );
  }
}

function findFaults(instance: Instance, schedule: Schedule, gridShare: number): string[] {
  const faults: string[] = [];
  const unplanned = new Map(instance.jobs.map((job) => [job.key, job]));
  const sums: Cost = { total: 0, base: 0, speedup: 0, tardiness: 0, earliness: 0, changeover: 0 };
  const horizon = [
    ...schedule.jobs.map((job) => job.end),
    ...instance.jobs.flatMap((job) => [job.release, job.due ?? 0]),
  ];
  const gridNoise =
    gridShare *
    horizon.reduce((most, time) => Math.max(most, Math.abs(time)), Math.abs(instance.start));
  let free = -Infinity;
  let family = instance.initialFamily;
  let costSlack = 0;

  for (const planned of schedule.jobs) {
    const { start, end } = planned;
    const job = unplanned.get(planned.key);
    const expect = (holds: boolean, fault: string): void => {
      if (!holds) faults.push(`"${planned.id}" ${fault}`);
    };
    expect(job?.id === planned.id, 'is unknown or planned twice');
    if (!job) continue;
    unplanned.delete(job.key);

    const noise = gridNoise + TOLERANCE * Math.max(Math.abs(start), Math.abs(end));
    // A time may be put on a due date or a lock that counts as the same time, and so may the one before it.
    const slack = noise + 2 * instance.resolution;
    const changeover = instance.changeover(family, job.family);
    expect(changeover.time < Infinity, 'follows a changeover that is marked never');
    const ready = job.lock && start < instance.start ? free : Math.max(free, instance.start);
    expect(start >= ready + changeover.time - slack, 'starts before the machine is ready');
    if (job.lock) {
      expect(start === job.lock.start && end === job.lock.end, 'has left its lock');
    } else {
      expect(start >= job.release, 'starts before its release');
      expect(end - start >= job.minDuration - slack, 'is too short');
      expect(end - start <= job.maxDuration + slack, 'is too long');
    }

    const saved =
      job.maxDuration - Math.min(job.maxDuration, Math.max(job.minDuration, end - start));
    const late = Math.max(0, end - (job.due ?? end));
    const early = Math.max(0, (job.due ?? end) - end);
    const reported = [
      planned.timeSaved - saved,
      planned.timeLate - late,
      planned.timeEarly - early,
      planned.changeoverTime - changeover.time,
    ];
    expect(
      reported.every((error) => Math.abs(error) <= slack),
      'misreports its times',
    );
    const parts = {
      base: job.baseCost,
      speedup: job.speedupCost * saved,
      tardiness: job.tardinessCost * late,
      earliness: job.earlinessCost * early,
      changeover: changeover.cost,
    };
    const cost: Cost = { ...parts, total: Object.values(parts).reduce((sum, part) => sum + part) };
    const jobSlack =
      (1e-3 * noise + 2 * instance.resolution) *
      (job.speedupCost + job.tardinessCost + job.earlinessCost);
    expect(agree(planned.cost, cost, jobSlack), 'misreports its cost');
    for (const part of Object.keys(sums) as (keyof Cost)[]) sums[part] += cost[part];
    costSlack += jobSlack;
    free = end;
    family = job.family;
  }
  for (const job of unplanned.values()) faults.push(`"${job.id}" is missing`);
  if (!agree(schedule.cost, sums, costSlack)) faults.push('the totals are wrong');
  return faults;
}

function agree(reported: Cost, computed: Cost, slack: number): boolean {
  return (Object.keys(computed) as (keyof Cost)[]).every(
    (part) => Math.abs(reported[part] - computed[part]) <= slack + TOLERANCE * computed[part],
  );
}
