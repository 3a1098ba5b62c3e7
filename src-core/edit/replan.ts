import { type WorkingTime } from '../calendar/working-time.ts';
import { workingTimeOf } from '../model/machines.ts';
import { DuelineError } from '../base/errors.ts';
import { CellReader } from '../check/cell-reader.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { isOpen } from '../model/job-status.ts';
import type { JobKey, JobRow } from '../model/job.ts';
import { familyOf, productLookup } from '../model/products.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { Schedule, ScheduledJob } from '../model/schedule.ts';
import { lockedAt, UNLOCKED } from './time-cell.ts';
import { writeCells, type RowChange } from './write-cells.ts';

/** A date in ISO 8601, or a plain number, as the scenario counts. */
export type Moment = string | number;

/** The schedule that the shop has been following, with the input it was made for. */
export interface FollowedPlan {
  input: ScenarioInput;
  schedule: Schedule;
}

/** How far the work has come, if it went to plan. Jobs since deleted or finished are left out. */
export interface Progress {
  ended: ScheduledJob[];
  running: ScheduledJob | null;
  waiting: ScheduledJob[];
  /** The next job, where it is locked and its changeover has begun. */
  beingSetUp: ScheduledJob | null;
}

/** What the planner confirmed. */
interface Replanning {
  now: Moment;
  finished: ReadonlySet<JobKey>;
  running: ScheduledJob | null;
  family: string;
}

export function progressAt(input: ScenarioInput, plan: FollowedPlan, now: Moment): Progress {
  if ((input.calendar === null) !== (plan.input.calendar === null)) {
    const message = 'The plan on screen counts time differently from the scenario. Optimise first.';
    throw new DuelineError('bad-input', message);
  }
  const time = planTimeOf(now, workingTimeOf(plan.input));
  const open = new Map(input.jobs.filter(isOpen).map((job) => [job.key, job]));
  const jobs = plan.schedule.jobs.filter((job) => open.has(job.key));
  const waiting = jobs.filter((job) => job.start >= time);
  const next = waiting.at(0);
  const isBeingSetUp =
    next &&
    next.start - next.changeoverTime < time &&
    open.get(next.key)?.lockedStart !== undefined;
  return {
    ended: jobs.filter((job) => job.start < time && job.end <= time),
    running: jobs.find((job) => job.start < time && job.end > time) ?? null,
    waiting,
    beingSetUp: isBeingSetUp ? next : null,
  };
}

/** The family of the last job that the machine worked on, or is being prepared for. */
export function familyAfter(
  input: ScenarioInput,
  { ended, running, waiting, beingSetUp }: Progress,
  confirmed: Pick<Replanning, 'finished' | 'running'>,
): string {
  const inOrder = [...ended, ...(running ? [running] : []), ...waiting];
  const last =
    confirmed.running ?? beingSetUp ?? inOrder.findLast((job) => confirmed.finished.has(job.key));
  if (!last) return input.changeovers.initialFamily;
  const row = input.jobs.find((job) => job.key === last.key);
  return row ? familyOf(row, productLookup(input)) : '';
}

/** Moves the plan start, sets finished jobs aside, locks the running one and frees missed locks. */
export function replan(input: ScenarioInput, plan: FollowedPlan, step: Replanning): ScenarioInput {
  const { now, finished, running, family } = step;
  const workingTime = workingTimeOf(input);
  const time = planTimeOf(now, workingTime);

  function changeOf(job: JobRow): RowChange {
    if (job.finished === true || finished.has(job.key)) return { finished: true };
    if (job.key === running?.key) return lockedAt(running, workingTimeOf(plan.input));
    const lockedStart = new CellReader(job, workingTime).time('lockedStart', Infinity);
    return lockedStart < time ? UNLOCKED : {};
  }

  return {
    ...writeCells(input, new Map(input.jobs.map((job) => [job.key, changeOf(job)]))),
    calendar: input.calendar && { ...input.calendar, start: String(now) },
    start: input.calendar ? input.start : time,
    changeovers: { ...input.changeovers, initialFamily: family },
  };
}

function planTimeOf(now: Moment, workingTime: WorkingTime | null): PlanTime {
  return workingTime ? workingTime.read(String(now), 'start') : Number(now);
}
