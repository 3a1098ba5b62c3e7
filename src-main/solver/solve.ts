import type { SolveProgress } from '../../src-core/contract/runs.ts';
import { toErrorData, type ErrorData } from '../../src-core/base/errors.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { planningInput } from '../../src-core/model/planning-input.ts';
import {
  firstFindings,
  isProven,
  laneCount,
  pool,
  solutionOf,
  toProblem,
} from '../../src-core/solver/index.ts';
import type { RunRecord, SolveSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/check/verify.ts';
import { STEADY_CLOCK, type Clock } from './clock.ts';
import { watchForEnd } from './cut-off.ts';
import { ProgressLog } from './progress-log.ts';
import { WorkerTeam } from './worker-team.ts';

const ROUND_MS = 50;

export interface SolveRequest {
  input: ScenarioInput;
  settings: SolveSettings;
  /** An earlier order for `best` to start from. It may lack jobs, or name some that are gone. */
  startOrder?: readonly JobKey[];
}

export interface SolveOptions {
  workerFile: string | URL;
  /** Ends the run at once, with the best schedule so far. */
  signal?: AbortSignal;
  onProgress?: (progress: SolveProgress) => void;
  /** The clock for the time limit, in milliseconds. */
  clock?: Clock;
}

export interface SolveResult extends Pick<RunRecord, 'solution' | 'trace' | 'outcome'> {
  /** Why the run was interrupted. */
  error: ErrorData | null;
}

/** Runs a method on worker threads and verifies its result. Bad input throws; a crash does not. */
export async function solve(
  { input, settings, startOrder = [] }: SolveRequest,
  options: SolveOptions,
): Promise<SolveResult> {
  const { clock = STEADY_CLOCK } = options;
  const { now } = clock;
  const began = now();
  const problem = toProblem(requireInstance(input));
  const isAnytime = settings.method === 'best';
  const iterations = isAnytime ? settings.iterations : null;
  const deadline =
    isAnytime && settings.timeLimit !== null ? began + 1000 * settings.timeLimit : Infinity;
  const log = new ProgressLog(problem, options.onProgress);

  let best = firstFindings(problem, settings, orderFromKeys(problem.instance, startOrder));
  let busySeconds = 0;
  let error: ErrorData | null = null;
  let isDone = isAnytime && isProven(best);
  const seconds = (): number => (isAnytime ? (now() - began) / 1000 : busySeconds);
  log.note(best, seconds());

  // Each worker gets a copy, and has no use for the planner's own columns.
  const planning = planningInput(input);
  const setups = Array.from({ length: isDone ? 0 : laneCount(settings) }, (_, index) => ({
    input: planning,
    settings,
    index,
    first: best,
  }));
  const team = new WorkerTeam(options.workerFile, setups);
  const cutOff = watchForEnd(options.signal, deadline, clock);
  try {
    for (let round = 1; !isDone; round++) {
      // The last round ends a little early, so that its findings arrive in time.
      const timeLeft = deadline - now();
      const length = Math.min(ROUND_MS, timeLeft - 5);
      const replies = await cutOff.race(team.runRound({ shared: best, length, timeLeft }));
      if (!replies) break;
      best = pool(replies.map(({ findings }) => findings));
      busySeconds += replies[0].seconds;
      log.note(best, seconds());
      isDone =
        round === iterations ||
        replies.every((reply) => reply.isDone) ||
        (isAnytime && isProven(best));
    }
  } catch (crash) {
    error = toErrorData(crash);
  }
  const took = seconds();
  cutOff.dispose();
  await team.dismiss();

  const solution = solutionOf(problem, best, settings.method, took);
  verifySolution(input, solution);
  const trace = log.traceUpTo({
    seconds: took,
    cost: solution.schedule.cost.total,
    lowerBound: solution.lowerBound,
  });
  const outcome = error
    ? 'interrupted'
    : !isDone && options.signal?.aborted
      ? 'stopped'
      : 'finished';
  return { solution, trace, outcome, error };
}
