import { DuelineError } from '../base/errors.ts';
import type { Span } from '../calendar/plan-time.ts';
import { machinesOf, type Instance, type Job, type Machine } from '../model/instance.ts';
import type { Solution } from '../model/run.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { COST_PARTS, type Cost, type Schedule, type ScheduledJob } from '../model/schedule.ts';
import { requireInstance } from './check-scenario.ts';

const DAY = 86_400_000;
const TOLERANCE = 1e-9;
/** How far off a time may be, as a share of the furthest date. Version 1 files were written on a coarser grid. */
const GRID_SHARE = { new: 2 ** -44, filed: TOLERANCE };

/**
 * Checks a solution against its input, and throws where it is infeasible or misreports a cost.
 * It shares no code with the solver, on purpose: keep it so, and keep it plain.
 */
export function verifySolution(
  input: ScenarioInput,
  { schedule, lowerBound, status, fewestLate }: Solution,
  origin: keyof typeof GRID_SHARE = 'new',
): void {
  const faults = findFaults(requireInstance(input), schedule, GRID_SHARE[origin]);
  if (!(lowerBound <= schedule.cost.total)) faults.push('the lower bound exceeds the cost');
  if (status === 'optimal' && lowerBound < schedule.cost.total)
    faults.push('it is called optimal without a proof');
  const late = schedule.jobs.filter(({ timeLate }) => timeLate > 0).length;
  if ((fewestLate ?? 0) > late) faults.push('it has fewer late jobs than are said to be possible');
  if (status === 'optimal' && input.goal === 'on-time' && fewestLate !== late)
    faults.push('it is called optimal without a proof of the fewest late jobs');
  if (faults.length > 0) {
    throw new DuelineError(
      'solver',
      `The schedule failed its check: ${faults.slice(0, 3).join('; ')}.`,
    );
  }
}

function findFaults(instance: Instance, schedule: Schedule, gridShare: number): string[] {
  const faults: string[] = [];
  const unplanned = new Map(instance.jobs.map((job, index) => [job.key, index]));
  const sums = {
    total: 0,
    base: 0,
    speedup: 0,
    tardiness: 0,
    missed: 0,
    earliness: 0,
    changeover: 0,
  };
  const horizon = [
    ...schedule.jobs.map((job) => job.end),
    ...instance.jobs.flatMap((job) => [job.release, job.due ?? 0]),
  ];
  const gridNoise =
    gridShare *
    horizon.reduce((most, time) => Math.max(most, Math.abs(time)), Math.abs(instance.start));
  const states = new Map(
    machinesOf(instance).map((machine, _, all) => [
      all.length > 1 ? machine.name : undefined,
      { machine, free: -Infinity, family: machine.initialFamily },
    ]),
  );
  let costSlack = 0;

  for (const planned of schedule.jobs) {
    const expect = (holds: boolean, fault: string): void => {
      if (!holds) faults.push(`"${planned.id}" ${fault}`);
    };
    const state = states.get(planned.machine);
    const job = state?.machine.jobs[unplanned.get(planned.key) ?? NaN];
    expect(state !== undefined, 'is on no known machine');
    expect(!state || job?.id === planned.id, 'is unknown or planned twice');
    if (!state || !job) continue;
    unplanned.delete(job.key);

    const { machine, free } = state;
    const { start, end } = inHoursOf(machine, instance, planned);
    const noise = gridNoise + TOLERANCE * Math.max(Math.abs(start), Math.abs(end));
    // A time may be put on a due date or a lock that counts as the same time, and so may the one before it.
    const slack =
      noise + (machine.workingTime === instance.workingTime ? 2 : 3) * instance.resolution;
    const changeover = machine.changeover(state.family, job.family);
    expect(!job.isBarred, 'is on a machine that cannot run it');
    expect(changeover.time < Infinity, 'follows a changeover that is marked never');
    const ready = job.lock && start < machine.start ? free : Math.max(free, machine.start);
    expect(start >= ready + changeover.time - slack, 'starts before the machine is ready');
    if (job.lock) {
      // Other hours are reached by way of dates, which hold whole milliseconds.
      const off = Math.max(Math.abs(start - job.lock.start), Math.abs(end - job.lock.end));
      expect(
        off <= (machine.workingTime === instance.workingTime ? 0 : slack),
        'has left its lock',
      );
    } else {
      expect(start >= job.release, 'starts before its release');
      expect(end - start >= job.minDuration - slack, 'is too short');
      expect(end - start <= job.maxDuration + slack, 'is too long');
      expect(end <= job.latestEnd + slack, 'ends after its latest end');
      expect(!job.noPause || !pauses(machine, { start, end }), 'is paused');
    }

    const saved =
      job.maxDuration - Math.min(job.maxDuration, Math.max(job.minDuration, end - start));
    const { late, early } = offDueDate(machine, job, end);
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
      missed: planned.timeLate > 0 ? job.missCost : 0,
      earliness: job.earlinessCost * early,
      changeover: changeover.cost,
    };
    const cost = { ...parts, total: Object.values(parts).reduce((sum, part) => sum + part) };
    const jobSlack =
      (slack - (1 - 1e-3) * noise) * (job.speedupCost + job.tardinessCost + job.earlinessCost);
    expect(agree(planned.cost, cost, jobSlack), 'misreports its cost');
    for (const part of ['total', ...COST_PARTS] as const) sums[part] += cost[part];
    costSlack += jobSlack;
    state.free = end;
    state.family = job.family;
  }
  for (const index of unplanned.values()) faults.push(`"${instance.jobs[index].id}" is missing`);
  if (!agree(schedule.cost, sums, costSlack)) faults.push('the totals are wrong');
  return faults;
}

function inHoursOf(
  { workingTime: own }: Machine,
  { workingTime: plan }: Instance,
  { start, end }: ScheduledJob,
): Span {
  if (!own || !plan || own === plan) return { start, end };
  return {
    start: own.toPlanTime(plan.toInstant(start, 'start')),
    end: own.toPlanTime(plan.toInstant(end, 'end')),
  };
}

function pauses({ workingTime: own }: Machine, { start, end }: Span): boolean {
  return (
    own !== null && own.breaks(own.toInstant(start, 'start'), own.toInstant(end, 'end')).length > 0
  );
}

function offDueDate(
  { workingTime: own, lateness }: Machine,
  { due, dueAt }: Job,
  end: number,
): { late: number; early: number } {
  if (!own || dueAt === null)
    return { late: Math.max(0, end - (due ?? end)), early: Math.max(0, (due ?? end) - end) };
  const scenario = own.scenario ?? own;
  const instant = own.toInstant(end, end === 0 ? 'start' : 'end');
  const working = scenario.toPlanTime(instant) - scenario.toPlanTime(dueAt);
  const byClock = (instant - dueAt) / (own.unit === 'days' ? DAY : own.unitLength);
  return {
    late: Math.max(0, lateness === 'clock' ? byClock : working),
    early: Math.max(0, -working),
  };
}

function agree(reported: Cost, computed: Required<Cost>, slack: number): boolean {
  return (['total', ...COST_PARTS] as const).every(
    (part) =>
      Math.abs((reported[part] ?? 0) - computed[part]) <= slack + TOLERANCE * computed[part],
  );
}
