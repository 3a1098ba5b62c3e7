import { jobCost } from './build-schedule.ts';
import { indexFamilies } from './families.ts';
import type { Instance, Job } from './instance.ts';
import { findLockFrame } from './locks.ts';
import { findScale, lengthOnGrid, pointOnGrid, stepSize, type Scale } from './scale.ts';
import { tidy, total } from './tidy.ts';

/** A locked job's rate for ending late. An order that costs this much breaks a lock. */
export const FORBIDDEN = 1e40;

/** Job indexes in running order. */
export type Order = ArrayLike<number> & Iterable<number>;

/**
 * An instance in whole numbers, one array per field. A locked job appears as one that cannot
 * start earlier, change its duration or afford to end later, so timing needs no special case.
 */
export interface Problem {
  instance: Instance;
  size: number;
  /** When the machine is first free. */
  start: number;
  release: Float64Array;
  due: Float64Array;
  minDuration: Float64Array;
  maxDuration: Float64Array;
  speedupCost: Float64Array;
  tardinessCost: Float64Array;
  earlinessCost: Float64Array;
  /** Family 0 needs no changeover. Where no changeover takes anything, it is the only one. */
  family: Int32Array;
  familyCount: number;
  initialFamily: number;
  /** Indexed by from × familyCount + to. */
  changeoverTime: Float64Array;
  changeoverCost: Float64Array;
  /** See `LockFrame`. Empty without locks. */
  lockFrame: readonly number[];
  timeScale: Scale;
  /** The money in one unit of cost. */
  costUnit: number;
  /** Base costs and the locked jobs' own costs, which no order changes. */
  fixedCost: number;
  /** In money: how much the rounding of times can have raised any order's cost. */
  roundingAllowance: number;
}

export function isLocked(problem: Problem, job: number): boolean {
  return problem.tardinessCost[job] === FORBIDDEN;
}

/**
 * Where rounding is needed it only ever relaxes: times and rates go down, and the longest
 * duration up. So a bound for the problem, less the allowance, holds for the instance.
 */
export function toProblem(instance: Instance): Problem {
  const families = indexFamilies(instance);
  const lockFrame = findLockFrame(instance).order;
  const jobs = asUnlocked(instance, lockFrame);
  const start = jobs.reduce((time, job) => Math.min(time, job.release), instance.start);

  const points = [start, ...jobs.flatMap((job) => [job.release, job.due])];
  const changeoverTimes = families.changeovers.map(({ time }) => time);
  const timeScale = findScale({
    points,
    lengths: [
      ...jobs.flatMap((job) => (job.lock ? [] : [job.minDuration, job.maxDuration])),
      ...changeoverTimes,
    ],
    reach:
      2 * largest(points) +
      total(jobs.map((job) => job.maxDuration)) +
      jobs.length * largest(changeoverTimes),
  });
  const timeStep = stepSize(timeScale);
  const changeoverRates = families.changeovers.map(({ cost }) => tidy(cost / timeStep, 0));
  const jobRates = jobs.flatMap((job) => [job.speedupCost, job.tardinessCost, job.earlinessCost]);
  const rateScale = findScale({
    points: [],
    // On a rounded time grid a cost per step is huge, and needs no grid of its own.
    lengths: timeScale.exact ? [...jobRates, ...changeoverRates] : jobRates,
    reach: total(jobRates) + (timeScale.exact ? largest(changeoverRates) : 0),
  });

  const column = (value: (job: Job) => number): Float64Array => Float64Array.from(jobs, value);
  const lockedEnd = (job: Job): number =>
    Math.max(
      pointOnGrid(timeScale, job.release),
      pointOnGrid(timeScale, job.due) - (timeScale.exact ? 0 : 1),
    );
  const lockedDuration = (job: Job): number => lockedEnd(job) - pointOnGrid(timeScale, job.release);
  return {
    instance,
    size: jobs.length,
    start: pointOnGrid(timeScale, start),
    release: column((job) => pointOnGrid(timeScale, job.release)),
    due: column((job) => (job.lock ? lockedEnd(job) : pointOnGrid(timeScale, job.due))),
    minDuration: column((job) =>
      job.lock ? lockedDuration(job) : lengthOnGrid(timeScale, job.minDuration),
    ),
    maxDuration: column((job) =>
      job.lock ? lockedDuration(job) : lengthOnGrid(timeScale, job.maxDuration, Math.ceil),
    ),
    speedupCost: column((job) => lengthOnGrid(rateScale, job.speedupCost)),
    tardinessCost: column((job) =>
      job.lock ? FORBIDDEN : lengthOnGrid(rateScale, job.tardinessCost),
    ),
    earlinessCost: column((job) => lengthOnGrid(rateScale, job.earlinessCost)),
    family: families.ofJob,
    familyCount: families.count,
    initialFamily: families.initial,
    changeoverTime: Float64Array.from(changeoverTimes, (time) => lengthOnGrid(timeScale, time)),
    changeoverCost: Float64Array.from(changeoverRates, (rate) =>
      timeScale.exact ? lengthOnGrid(rateScale, rate) : Math.floor(rate / stepSize(rateScale)),
    ),
    lockFrame,
    timeScale,
    costUnit: timeStep * stepSize(rateScale),
    fixedCost: total(
      instance.jobs.map((job) => (job.lock ? jobCost(job, job.lock, 0).total : job.baseCost)),
    ),
    roundingAllowance: timeScale.exact ? 0 : 2 * timeStep * total(jobRates),
  };
}

/** A cost or a bound of the problem, in money. */
export function toMoney(problem: Problem, cost: number): number {
  return tidy(problem.fixedCost + cost * problem.costUnit, 0);
}

/** Gives each locked job its lock as release and due date, and no costs. */
function asUnlocked(instance: Instance, lockFrame: readonly number[]): Job[] {
  // The last lock to begin before the plan start holds the machine until then, or a changeover could slip in earlier.
  const lastUnderWay = lockFrame.findLast(
    (job) => (instance.jobs[job].lock?.start ?? Infinity) < instance.start,
  );
  return instance.jobs.map((job, index) => {
    if (!job.lock) return job.minDuration < job.maxDuration ? job : { ...job, speedupCost: 0 };
    const due = index === lastUnderWay ? Math.max(job.lock.end, instance.start) : job.lock.end;
    return {
      ...job,
      release: job.lock.start,
      due,
      speedupCost: 0,
      tardinessCost: 0,
      earlinessCost: 0,
    };
  });
}

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}
