import { withDowntime, type Downtime } from './downtime.ts';
import { difference, withoutNoise } from '../base/tidy.ts';
import { CellReader } from '../check/cell-reader.ts';
import { checkScenario } from '../check/check-scenario.ts';
import { machinesOf } from '../model/instance.ts';
import type { JobKey, JobRow } from '../model/job.ts';
import { workingTimeOf } from '../model/machines.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { ScheduledJob } from '../model/schedule.ts';
import { freeBrokenLocks, liftHopelessLatestEnds } from './broken-promises.ts';
import { liftClashingLatestEnds } from './clashing-promises.ts';
import type { FollowedPlan, Moment } from './progress.ts';
import { lockedAt, timeCell, UNLOCKED } from './time-cell.ts';
import { writeCells, type RowChange } from './write-cells.ts';

/** A job that a machine has begun and not finished. */
export interface UnderWay {
  job: ScheduledJob;
  /** On this machine. Null where it runs just as planned. */
  timeLeft: number | null;
  piecesLeft?: number;
  /** Otherwise its rest is planned like any other job. */
  goesOnFirst: boolean;
}

export interface MachineReport {
  /** Its place among the scenario's machines. */
  index: number;
  running: UnderWay | null;
  family: string;
}

/** What the planner confirmed. */
export interface Replanning {
  now: Moment;
  finished: ReadonlySet<JobKey>;
  machines: readonly MachineReport[];
  downtime?: Downtime;
}

export interface Replanned {
  input: ScenarioInput;
  /** The jobs whose locks, and whose latest ends, can no longer be kept and are gone. */
  unlocked: string[];
  unpromised: string[];
  /** Those whose latest ends are gone to make room for other promises. */
  displaced: string[];
}

/** Moves the plan start, sets finished jobs aside, and keeps each running job on its machine. */
export function replan(input: ScenarioInput, plan: FollowedPlan, step: Replanning): Replanned {
  const { now, finished, downtime } = step;
  const workingTime = workingTimeOf(input);
  const time = workingTime ? workingTime.read(String(now), 'start') : Number(now);
  const running = new Map(
    step.machines.flatMap(({ index, running }) =>
      running ? [[running.job.key, { ...running, index }]] : [],
    ),
  );
  const missed: string[] = [];

  function changeOf(row: JobRow): RowChange {
    if (row.finished === true || finished.has(row.key)) return { finished: true };
    const underWay = running.get(row.key);
    if (underWay) return { ...UNLOCKED, ...restOf(input, row, underWay) };
    if (!(new CellReader(row, workingTime).time('lockedStart', Infinity) < time)) return {};
    missed.push(row.id);
    return UNLOCKED;
  }

  const started: ScenarioInput = {
    ...writeCells(input, new Map(input.jobs.map((row) => [row.key, changeOf(row)]))),
    calendar: input.calendar && { ...input.calendar, start: String(now) },
    start: input.calendar ? input.start : time,
  };
  const moved = withFamilies(downtime ? withDowntime(started, downtime) : started, step.machines);
  const held = [...running.values()].filter(({ goesOnFirst }) => goesOnFirst);
  const locks = new Map(held.map((underWay) => [underWay.job.key, lockOf(moved, plan, underWay)]));
  const freed = freeBrokenLocks(writeCells(moved, locks), new Set(locks.keys()));
  const lifted = liftHopelessLatestEnds(freed.input);
  const settled = liftClashingLatestEnds(lifted.input);
  return {
    input: settled.input,
    displaced: settled.unpromised,
    unlocked: [...missed, ...freed.unlocked],
    unpromised: [...freed.unpromised, ...lifted.unpromised],
  };
}

/** How long the machine takes for so many of the job's pieces. Null where the job has no quantity. */
export function timeForPieces(
  input: ScenarioInput,
  key: JobKey,
  machine: number,
  pieces: number,
): number | null {
  const row = input.jobs.find((job) => job.key === key);
  if (typeof row?.quantity !== 'number' || row.quantity <= 0) return null;
  const bare: RowChange = {
    ...UNLOCKED,
    setupTime: undefined,
    finishedQuantity: undefined,
    workLeft: undefined,
    noPause: undefined,
  };
  const { instance } = checkScenario(
    writeCells({ ...input, noPause: false, jobs: [row] }, new Map([[key, bare]])),
  );
  return (
    instance &&
    withoutNoise((machinesOf(instance)[machine].jobs[0].maxDuration * pieces) / row.quantity)
  );
}

function restOf(
  { machines = [] }: ScenarioInput,
  { quantity }: JobRow,
  { timeLeft, piecesLeft, index }: UnderWay & { index: number },
): RowChange {
  if (timeLeft === null) return {};
  const workLeft = withoutNoise(timeLeft * (machines.at(index)?.speed ?? 1));
  if (piecesLeft === undefined || typeof quantity !== 'number') return { workLeft };
  return { workLeft, finishedQuantity: Math.max(0, difference(quantity, piecesLeft)) };
}

/** The rest of a job starts as soon as its machine works. It has no locked end, and so follows the calendar. */
function lockOf(
  input: ScenarioInput,
  plan: FollowedPlan,
  { job, timeLeft, index }: UnderWay & { index: number },
): RowChange {
  const { machines = [] } = input;
  const lockedMachine = machines.length > 1 ? machines[index].name.trim() : undefined;
  if (timeLeft === null) return { ...lockedAt(job, plan.instance.workingTime), lockedMachine };
  const { instance } = checkScenario({ ...input, jobs: [] });
  if (!instance) return {};
  const { start, workingTime } = machinesOf(instance)[index];
  return { lockedStart: timeCell(start, 'start', workingTime), lockedMachine };
}

function withFamilies(input: ScenarioInput, reports: readonly MachineReport[]): ScenarioInput {
  const { machines = [], changeovers } = input;
  const familyOn = (m: number): string =>
    reports.find(({ index }) => index === m)?.family ??
    (machines.at(m)?.initialFamily || changeovers.initialFamily);
  if (machines.length === 0)
    return { ...input, changeovers: { ...changeovers, initialFamily: familyOn(0) } };
  return {
    ...input,
    changeovers: { ...changeovers, initialFamily: '' },
    machines: machines.map((machine, m) => ({
      ...machine,
      initialFamily: familyOn(m) || undefined,
    })),
  };
}
