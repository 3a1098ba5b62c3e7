import type { SolveProgress } from '../../src-core/contract/runs.ts';
import { toErrorData, type ErrorData } from '../../src-core/errors.ts';
import { requireInstance } from '../../src-core/model/check-scenario.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { toProblem, type Problem } from '../../src-core/model/problem.ts';
import type { RunRecord, Solution, SolveSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/model/verify.ts';
import { boundInMoney, requireSchedule, toSolution } from '../../src-core/search/assess-order.ts';
import { isProven, pool, type Findings } from '../../src-core/search/findings.ts';
import { firstFindings, laneCount } from '../../src-core/search/methods.ts';
import { scheduleTimes } from '../../src-core/timing/schedule-order.ts';
import { watchForEnd } from './cut-off.ts';
import { now } from './messages.ts';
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

  const setups = Array.from({ length: isDone ? 0 : laneCount(settings) }, (_, index) => ({
    input,
    settings,
    index,
    first: best,
    deadline,
  }));
  const team = new WorkerTeam(options.workerFile, setups);
  const cutOff = watchForEnd(options.signal, deadline);
  try {
    for (let round = 1; !isDone; round++) {
      // The last round ends a little early, so that its findings arrive in time.
      const until = Math.min(now() + ROUND_MS, deadline - 5);
      const replies = await cutOff.race(team.runRound({ shared: best, until }));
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

  const solution = finalSolution(problem, best, took);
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

function finalSolution(
  problem: Problem,
  { order, times, bound }: Findings,
  seconds: number,
): Solution {
  const schedule = times ? scheduleTimes(problem, order, times) : requireSchedule(problem, order);
  return toSolution(problem, schedule, boundInMoney(problem, bound), seconds);
}
