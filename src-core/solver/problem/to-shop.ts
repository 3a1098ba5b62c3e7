import { LIMITS } from '../../base/limits.ts';
import { tidy, total } from '../../base/tidy.ts';
import { DAY } from '../../calendar/wall-time.ts';
import { findLockFrames } from '../../check/locks.ts';
import { jobCost } from '../../model/build-schedule.ts';
import { machinesOf, type Changeover, type Instance, type Machine } from '../../model/instance.ts';
import { draftMachine, type Draft, type DraftJob } from './draft.ts';
import { indexFamilies } from './families.ts';
import { lengthOnGrid, pointOnGrid, stepSize, type Scale } from './paper-scale.ts';
import { FORBIDDEN, unlessIdle, type Problem, type Rules, type Units } from './problem.ts';
import { findRateScale } from './rate-scale.ts';
import type { Shop } from './shop.ts';
import { findTimeScale, graceOf, largest, timesOnGrid, type GridTimes } from './time-grid.ts';
import { Timeline } from './timeline.ts';

/** Money on the grid: for each step of time, and once. */
interface CostGrid {
  rate(money: number): number;
  lump(money: number): number;
  scale: Scale;
}

/**
 * Where rounding is needed it only ever relaxes: times and rates go down, and the longest
 * duration up. So a bound for the shop, less the allowance, holds for the instance.
 */
export function toShop(instance: Instance): Shop {
  const machines = machinesOf(instance);
  const families = indexFamilies(machines);
  const frames = findLockFrames(instance);
  const twins = machines.map((machine) => machines.findIndex((other) => areAlike(machine, other)));
  const drafts = new Map(
    [...new Set(twins)].map((m) => [m, draftMachine(machines[m], frames[m].order)]),
  );
  const all = [...drafts.values()];
  const changeovers = [...families.tables.values()].flat();
  const changeoverTimes = changeovers.map(({ time }) => (time < Infinity ? time : 0));
  const timeScale = findTimeScale(all, changeoverTimes);
  const timeStep = stepSize(timeScale);
  const costs = findCostGrid(all, changeovers, timeScale);

  const size = instance.jobs.length;
  const rates = largest(all.map(({ jobs }) => total(jobs.flatMap(ratesOf))));
  const lumps =
    size * costs.lump(largest(changeovers.map(({ cost }) => cost))) +
    total(instance.jobs.map(({ missCost }) => costs.lump(missCost)));
  const dearest =
    costs.rate(rates) *
      largest(all.map((draft) => longestRun(draft, timeScale, largest(changeoverTimes)))) +
    lumps;
  const lateJobCost = instance.goal === 'on-time' ? powerOfTwoAbove(2 * dearest) : 0;
  const units: Units = {
    timeScale,
    isExact: timeScale.exact && costs.scale.exact && instance.resolution === 0,
    costUnit: timeStep * stepSize(costs.scale),
    fixedCost: total(
      instance.jobs.map(({ lock, baseCost }, job) => {
        const machine = lock && machines.find(({ jobs }) => jobs[job].lock);
        return machine
          ? jobCost(machine, machine.jobs[job], machine.jobs[job].lock ?? lock, 0).total
          : baseCost;
      }),
    ),
    roundingAllowance: 2 * ((timeScale.exact ? 0 : timeStep) + instance.resolution) * rates,
    breachCost: Math.ceil(2 * (dearest + size * lateJobCost)) + 1,
  };

  const tables = new Map(
    Array.from(families.tables, ([lookup, table]) => [
      lookup,
      {
        changeoverTime: Float64Array.from(table, ({ time }) =>
          time < Infinity ? lengthOnGrid(timeScale, time) : 0,
        ),
        changeoverCost: Float64Array.from(table, ({ time, cost }) =>
          time < Infinity ? costs.lump(cost) : units.breachCost,
        ),
      },
    ]),
  );
  const problems: Problem[] = [];
  for (const [m, draft] of drafts) {
    const { machine, jobs } = draft;
    const timed = jobs.map((job) => timesOnGrid(timeScale, instance.resolution, job));
    const times = (name: keyof GridTimes): Float64Array => columnOf(timed, (job) => job[name]);
    const table = tables.get(machine.changeover);
    if (!table) throw new Error('A machine has no table of changeovers.');
    problems[m] = {
      ...units,
      ...table,
      instance: machine,
      size,
      start: pointOnGrid(timeScale, draft.start),
      release: times('release'),
      due: times('due'),
      minDuration: times('minDuration'),
      maxDuration: times('maxDuration'),
      speedupCost: columnOf(jobs, (job) => costs.rate(job.speedupCost)),
      tardinessCost: columnOf(jobs, (job) =>
        job.lock ? FORBIDDEN : costs.rate(job.tardinessCost),
      ),
      earlinessCost: columnOf(jobs, (job) => costs.rate(job.earlinessCost)),
      family: families.ofJob,
      familyCount: families.count,
      initialFamily: families.initialOf(machine),
      lockFrame: draft.lockFrame,
      barred: Uint8Array.from(jobs, (job) => Number(job.isBarred)),
      rules: rulesOf(draft, timeScale, costs, lateJobCost),
    };
  }
  return { ...units, instance, size, machines: twins.map((m) => problems[m]), lateJobCost };
}

/** For an instance of one machine. */
export function toProblem(instance: Instance): Problem {
  return toShop(instance).machines[0];
}

function areAlike(a: Machine, b: Machine): boolean {
  return (
    a.start === b.start &&
    a.initialFamily === b.initialFamily &&
    a.changeover === b.changeover &&
    a.workingTime === b.workingTime &&
    a.jobs.every((job, index) => job === b.jobs[index])
  );
}

function ratesOf(job: DraftJob): number[] {
  return [job.speedupCost, job.tardinessCost, job.earlinessCost];
}

function findCostGrid(
  drafts: readonly Draft[],
  changeovers: readonly Changeover[],
  timeScale: Scale,
): CostGrid {
  const perStep = (money: number): number => tidy(money / stepSize(timeScale), 0);
  const [{ jobs }, ...others] = drafts;
  const otherRates = new Set(others.flatMap((draft) => draft.jobs.map((job) => job.speedupCost)));
  const lumps = new Set([
    ...changeovers.map(({ cost }) => cost),
    ...drafts.flatMap((draft) => draft.jobs.map((job) => job.missCost)),
  ]);
  const lockedRates = jobs.flatMap((job, index) =>
    job.lock ? others.flatMap((draft) => ratesOf(draft.jobs[index])) : [],
  );
  // On a rounded time grid a cost per step is huge, and needs no grid of its own.
  const scale = findRateScale(
    [...jobs.flatMap(ratesOf), ...otherRates, ...lockedRates],
    timeScale.exact ? [...lumps].map(perStep) : [],
  );
  const rate = (money: number): number => lengthOnGrid(scale, money);
  return {
    scale,
    rate,
    lump: (money) =>
      timeScale.exact ? rate(perStep(money)) : Math.floor(perStep(money) / stepSize(scale)),
  };
}

/** In steps: no job is early or late by more, in a plan that waits only where it gains. */
function longestRun(
  { machine, jobs, needsTimeline }: Draft,
  scale: Scale,
  changeover: number,
): number {
  const dates = largest(
    jobs.flatMap(({ release, due }) => [pointOnGrid(scale, release), pointOnGrid(scale, due)]),
  );
  const work = total(
    jobs.map(({ lock, release, due, maxDuration }) => (lock ? due - release : maxDuration)),
  );
  // Pauses and the clock can stretch a plan to any length that the calendar has.
  const calendar = needsTimeline
    ? (2 * LIMITS.calendarYears * 366 * DAY) / (machine.workingTime?.unitLength ?? 1)
    : 0;
  return dates + Math.ceil((work + jobs.length * changeover + calendar) / stepSize(scale));
}

function rulesOf(
  { machine, jobs, needsTimeline }: Draft,
  scale: Scale,
  costs: CostGrid,
  lateJobCost: number,
): Rules | null {
  const grace = graceOf(scale, machine.resolution);
  const timeline = needsTimeline ? new Timeline(machine, scale, grace) : null;
  /** Rounding must not make a job that ends at its due date early by less than nothing. */
  const leastEarlyUntil = ({ due, earlinessCost }: DraftJob): number =>
    timeline && earlinessCost > 0
      ? timeline.read(timeline.early, pointOnGrid(scale, due))
      : -Infinity;
  return unlessIdle({
    missCost: columnOf(jobs, (job) => costs.lump(job.missCost)),
    goalCost: columnOf(jobs, (job) => (job.countsIfLate ? lateJobCost : 0)),
    latestEnd: columnOf(jobs, (job) => pointOnGrid(scale, job.latestEnd) + grace),
    noPause: Uint8Array.from(jobs, (job) => Number(job.noPause)),
    grace,
    timeline,
    lateFrom: columnOf(jobs, (job) => pointOnGrid(scale, job.lateFrom)),
    earlyUntil: columnOf(jobs, (job) =>
      Math.max(pointOnGrid(scale, job.earlyUntil), leastEarlyUntil(job)),
    ),
  });
}

/** Several times quicker than `Float64Array.from`, which counts with many unlike machines. */
function columnOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): Float64Array {
  const column = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) column[index] = valueOf(items[index]);
  return column;
}

function powerOfTwoAbove(value: number): number {
  let power = 2;
  while (power <= value) power *= 2;
  return power;
}
