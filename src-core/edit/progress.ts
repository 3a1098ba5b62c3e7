import { DuelineError } from '../base/errors.ts';
import { tidy } from '../base/tidy.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { Instant, PlanTime, Span } from '../calendar/plan-time.ts';
import { convertSpan, type WorkingTime } from '../calendar/working-time.ts';
import { nameKey } from '../model/by-name.ts';
import { machinesOf, type Instance } from '../model/instance.ts';
import { isOpen } from '../model/job-status.ts';
import type { JobKey } from '../model/job.ts';
import { ownCalendar, workingTimeOf } from '../model/machines.ts';
import { familyOf, productLookup } from '../model/products.ts';
import { noiseOf } from '../model/resolution.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { Schedule, ScheduledJob } from '../model/schedule.ts';
import { machineIndexOf } from '../model/shop-schedule.ts';

/** A date in ISO 8601, or a plain number, as the scenario counts. */
export type Moment = string | number;

/** The schedule that the shop has been following, with the input it was made for. */
export interface FollowedPlan {
  input: ScenarioInput;
  instance: Instance;
  schedule: Schedule;
}

export interface JobProgress {
  job: ScheduledJob;
  state: 'ended' | 'running' | 'waiting';
  /** What it still needs, or else its whole length, in the scenario's present unit. */
  timeLeft: number;
  /** False where the machine's hours have changed under it since the plan was made. */
  isOnTrack: boolean;
  /** It is locked, and its changeover has begun. */
  isBeingSetUp: boolean;
  /** It should have ended, but a file that was imported after that still listed it. */
  isListedOpen: boolean;
}

export interface MachineProgress {
  /** Empty where the plan is for one machine. */
  name: string;
  /** Its place among the scenario's machines, or −1 where it has been removed. */
  index: number;
  /** In running order, without those since deleted or finished. */
  jobs: JobProgress[];
  /** The last job that should have ended and has indeed been finished, or left the list. */
  lastDone: { start: PlanTime; family: string } | null;
}

/**
 * How far each machine has come, if it followed the plan in the hours that it really had. So a
 * breakdown that was entered since holds back the jobs after it.
 */
export function progressAt(
  input: ScenarioInput,
  plan: FollowedPlan,
  now: Moment,
): MachineProgress[] {
  if ((input.calendar === null) !== (plan.input.calendar === null)) {
    const message = 'The plan on screen counts time differently from the scenario. Optimise first.';
    throw new DuelineError('bad-input', message);
  }
  const { instance, schedule } = plan;
  const instant = workingTimeOf(input)?.readInstant(String(now), 'start') ?? Number(now);
  const open = new Map(input.jobs.filter(isOpen).map((row) => [row.key, row]));
  const undone = new Set(input.jobs.flatMap(({ key, finished }) => (finished === true ? [] : key)));
  const listedAt = listings(input, plan.input);
  const lanes = Map.groupBy(schedule.jobs, (job) => machineIndexOf(instance, job));
  const machines = machinesOf(instance);

  return machines.map((machine, m) => {
    const name = machines.length > 1 ? machine.name : '';
    const index = name
      ? (input.machines ?? []).findIndex((row) => nameKey(row.name) === nameKey(name))
      : 0;
    const [planned, real] = [machine.workingTime, hoursOf(input, index)];
    const scale = planned && real ? planned.unitLength / real.unitLength : 1;
    const time = real?.toPlanTime(instant) ?? instant;
    const slack = (real ? 2 / real.unitLength : 0) + noiseOf(time);
    let free = -Infinity;

    const jobs = (lanes.get(m) ?? []).map((job): JobProgress => {
      const own = convertSpan(instance.workingTime, planned, job);
      const meant: Span = convertSpan(planned, real, own);
      const changeover = scale * job.changeoverTime;
      const start = Math.max(meant.start, free + changeover);
      const end = (free = start + scale * (own.end - own.start));
      const state = start >= time - slack ? 'waiting' : end > time + slack ? 'running' : 'ended';
      const isLocked = open.get(job.key)?.lockedStart !== undefined;
      const listed = listedAt.get(job.id);
      return {
        job,
        state,
        timeLeft: tidy(end - (state === 'running' ? time : start), end),
        isOnTrack: Math.abs(start - meant.start) + Math.abs(end - meant.end) <= 2 * slack,
        isBeingSetUp: state === 'waiting' && isLocked && start - changeover < time,
        isListedOpen:
          state === 'ended' &&
          listed !== undefined &&
          (!real || real.toInstant(end - slack, 'end') <= listed),
      };
    });
    const done = jobs.findLast(({ job, state }) => state === 'ended' && !undone.has(job.key))?.job;
    const family = instance.jobs.find(({ key }) => key === done?.key)?.family ?? '';
    return {
      name,
      index,
      jobs: jobs.filter(({ job }) => open.has(job.key)),
      lastDone: done ? { start: done.start, family } : null,
    };
  });
}

/** When a file last listed each job, by name. Plain numbers have no clock, so there only a file newer than the plan counts. */
function listings(input: ScenarioInput, planned: ScenarioInput): Map<string, Instant> {
  const known = new Map(
    input.calendar ? [] : planned.lastImport?.jobs.map(([id, , at]) => [id, at]),
  );
  return new Map(
    input.lastImport?.jobs.flatMap(([id, , at]) =>
      at === undefined || at === known.get(id) ? [] : [[id, at] as const],
    ),
  );
}

/** The jobs to tick unasked. */
export function likelyFinished(progress: readonly MachineProgress[]): JobKey[] {
  return progress.flatMap(({ jobs }) =>
    jobs.flatMap(({ job, state, isListedOpen }) =>
      state === 'ended' && !isListedOpen ? job.key : [],
    ),
  );
}

/** The first job after the last finished one, if it should have begun. It may be overrunning. */
export function likelyRunning(
  { jobs, lastDone }: MachineProgress,
  finished: ReadonlySet<JobKey>,
): JobProgress | null {
  const wasPassedOver = ({ job, isListedOpen }: JobProgress): boolean =>
    isListedOpen && job.start < (lastDone?.start ?? -Infinity);
  const begun = jobs.filter((each) => each.state !== 'waiting' && !wasPassedOver(each));
  return begun.at(begun.findLastIndex(({ job }) => finished.has(job.key)) + 1) ?? null;
}

/** The family of the last job that the machine worked on, or is being prepared for. */
export function familyAfter(
  input: ScenarioInput,
  { index, jobs, lastDone }: MachineProgress,
  finished: ReadonlySet<JobKey>,
  running: JobKey | undefined,
): string {
  const last =
    jobs.find(({ isBeingSetUp }) => isBeingSetUp) ??
    jobs.findLast(({ job }) => finished.has(job.key));
  if (running === undefined && lastDone && lastDone.start > (last?.job.start ?? -Infinity))
    return lastDone.family;
  const row = input.jobs.find(({ key }) => key === (running ?? last?.job.key));
  if (row) return familyOf(row, productLookup(input));
  return input.machines?.[index]?.initialFamily || input.changeovers.initialFamily;
}

function hoursOf({ calendar, machines = [] }: ScenarioInput, index: number): WorkingTime | null {
  const machine = index < 0 ? undefined : machines.at(index);
  return calendar && createWorkingTime((machine && ownCalendar(calendar, machine)) ?? calendar);
}
