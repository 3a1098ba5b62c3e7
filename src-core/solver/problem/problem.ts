import { jobCost } from '../../model/build-schedule.ts';
import { indexFamilies } from './families.ts';
import type { Instance, Job } from '../../model/instance.ts';
import { findLockFrame } from '../../check/locks.ts';
import { findRateScale } from './rate-scale.ts';
import { noiseOf } from '../../model/resolution.ts';
import { findScale, lengthOnGrid, pointOnGrid, stepSize, type Scale } from './paper-scale.ts';
import { tidy, total } from '../../base/tidy.ts';

/** A locked job's rate for ending late. An order that costs this much breaks a lock. */
export const FORBIDDEN = 1e100;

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
  /** Indexed by from × familyCount + to. One marked never takes no time, and costs `breachCost`. */
  changeoverTime: Float64Array;
  changeoverCost: Float64Array;
  /**
   * More than any possible plan costs, so an order that reaches it is not one. Unlike `FORBIDDEN`
   * it does not drown the other costs, and a search can work its way out.
   */
  breachCost: number;

  /** See `LockFrame`. Empty without locks. */
  lockFrame: readonly number[];

  timeScale: Scale;
  /** Whether times on the grid, and the costs of them, are exactly those of the instance. */
  isExact: boolean;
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

export function isNever({ changeoverCost, breachCost }: Problem, pair: number): boolean {
  return changeoverCost[pair] >= breachCost;
}

/** A cost or a bound of the problem, in money. */
export function toMoney(problem: Problem, cost: number): number {
  return tidy(problem.fixedCost + cost * problem.costUnit, 0);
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
  const changeoverTimes = families.changeovers.map(({ time }) => (time < Infinity ? time : 0));
  const timeScale = findTimeScale(instance, jobs, start, changeoverTimes);

  const timeStep = stepSize(timeScale);
  const changeoverRates = families.changeovers.map(({ cost }) => tidy(cost / timeStep, 0));
  const jobRates = jobs.flatMap((job) => [job.speedupCost, job.tardinessCost, job.earlinessCost]);
  // On a rounded time grid a cost per step is huge, and needs no grid of its own.
  const rateScale = findRateScale(jobRates, timeScale.exact ? changeoverRates : []);
  const onRateGrid = (rate: number): number => lengthOnGrid(rateScale, rate);
  const changeoverCosts = changeoverRates.map((rate) =>
    timeScale.exact ? onRateGrid(rate) : Math.floor(rate / stepSize(rateScale)),
  );

  const timed = jobs.map((job) => timesOnGrid(instance, timeScale, job));
  const column = (name: keyof GridTimes): Float64Array => Float64Array.from(timed, (t) => t[name]);
  const horizon =
    largest(timed.flatMap(({ release, due }) => [release, due])) +
    total(timed.map(({ maxDuration }) => maxDuration)) +
    (jobs.length * largest(changeoverTimes)) / timeStep;
  const dearest = onRateGrid(total(jobRates)) * horizon + jobs.length * largest(changeoverCosts);
  const breachCost = Math.ceil(2 * dearest) + 1;

  return {
    instance,
    size: jobs.length,
    start: pointOnGrid(timeScale, start),
    release: column('release'),
    due: column('due'),
    minDuration: column('minDuration'),
    maxDuration: column('maxDuration'),
    speedupCost: Float64Array.from(jobs, (job) => onRateGrid(job.speedupCost)),
    tardinessCost: Float64Array.from(jobs, (job) =>
      job.lock ? FORBIDDEN : onRateGrid(job.tardinessCost),
    ),
    earlinessCost: Float64Array.from(jobs, (job) => onRateGrid(job.earlinessCost)),
    family: families.ofJob,
    familyCount: families.count,
    initialFamily: families.initial,
    changeoverTime: Float64Array.from(changeoverTimes, (time) => lengthOnGrid(timeScale, time)),
    changeoverCost: Float64Array.from(families.changeovers, ({ time }, pair) =>
      time < Infinity ? changeoverCosts[pair] : breachCost,
    ),
    breachCost,
    lockFrame,
    timeScale,
    isExact: timeScale.exact && rateScale.exact && instance.resolution === 0,
    costUnit: timeStep * stepSize(rateScale),
    fixedCost: total(
      instance.jobs.map((job) =>
        job.lock ? jobCost(instance, job, job.lock, 0).total : job.baseCost,
      ),
    ),
    roundingAllowance:
      2 * ((timeScale.exact ? 0 : timeStep) + instance.resolution) * total(jobRates),
  };
}

/**
 * The grid must hold the times of good plans, so a placeholder does not coarsen it: a due date
 * that no job waits for, or a changeover longer than all else together.
 */
function findTimeScale(
  { resolution }: Instance,
  jobs: readonly DatedJob[],
  start: number,
  changeoverTimes: readonly number[],
): Scale {
  const inPlay = jobs.flatMap(({ release, due, lock, earlinessCost }) =>
    lock || earlinessCost > 0 || due < release ? [release, due] : [release],
  );
  const extent = 2 * largest([start, ...inPlay]) + total(jobs.map((job) => job.maxDuration));
  return findScale({
    points: [start, ...jobs.flatMap((job) => [job.release, job.due])],
    lengths: [
      ...jobs.flatMap((job) => (job.lock ? [resolution] : [job.minDuration, job.maxDuration])),
      ...changeoverTimes,
    ],
    reach: extent + jobs.length * Math.min(largest(changeoverTimes), extent || Infinity),
  });
}

type GridTimes = Pick<DatedJob, 'release' | 'due' | 'minDuration' | 'maxDuration'>;

function timesOnGrid({ resolution }: Instance, scale: Scale, job: DatedJob): GridTimes {
  const [release, due] = [pointOnGrid(scale, job.release), pointOnGrid(scale, job.due)];
  if (!job.lock) {
    const minDuration = lengthOnGrid(scale, job.minDuration);
    return {
      release,
      due,
      minDuration,
      maxDuration: lengthOnGrid(scale, job.maxDuration, Math.ceil),
    };
  }
  // The job before may end at what counts as the same time as the lock's start.
  const grace = scale.exact
    ? lengthOnGrid(scale, resolution)
    : lengthOnGrid(scale, resolution + noiseOf(job.release), Math.ceil) + 1;
  const duration = Math.max(0, due - release - grace);
  const end = Math.max(due, release + grace);
  return {
    release: Math.max(release, due - duration),
    due: end,
    minDuration: duration,
    maxDuration: duration,
  };
}

type DatedJob = Job & { due: number };

/**
 * Gives each locked job its lock as release and due date, and no costs. A job with no due date costs
 * the same with any: the latest time in play puts it last in a sort, and stretches no horizon.
 */
function asUnlocked(instance: Instance, lockFrame: readonly number[]): DatedJob[] {
  const latest = instance.jobs.reduce(
    (time, job) => Math.max(time, job.due ?? job.release),
    instance.start,
  );
  // The last lock to begin before the plan start holds the machine until then, or a changeover could slip in earlier.
  const lastUnderWay = lockFrame.findLast(
    (job) => (instance.jobs[job].lock?.start ?? Infinity) < instance.start,
  );
  return instance.jobs.map((job, index) => {
    if (!job.lock) {
      const speedupCost = job.minDuration < job.maxDuration ? job.speedupCost : 0;
      return { ...job, due: job.due ?? latest, speedupCost };
    }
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
