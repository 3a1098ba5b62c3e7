import { withBounds } from '../../src-core/model/known-bounds.ts';
import { type Instance } from '../../src-core/model/instance.ts';
import type { SolveProgress } from '../../src-core/contract/runs.ts';
import { toErrorData, type ErrorData } from '../../src-core/base/errors.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { planningInput } from '../../src-core/model/planning-input.ts';
import {
  type Keep,
  firstFindings,
  isProven,
  laneCount,
  pool,
  solutionOf,
  toShop,
  TIE_SHARE,
} from '../../src-core/solver/index.ts';
import { type KeepRequest, type RunRecord, type SolveSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/check/verify.ts';
import { STEADY_CLOCK, type Clock } from './clock.ts';
import { watchForEnd } from './cut-off.ts';
import type { RoundReply, RoundRequest } from './messages.ts';
import { ProgressLog } from './progress-log.ts';
import { WorkerTeam } from './worker-team.ts';

const ROUND_MS = 50;
const MOST_TIE_MS = 2000;

export interface SolveRequest {
  input: ScenarioInput;
  /** The input as checked, where the caller has it already. */
  instance?: Instance;
  settings: SolveSettings;
  /** An earlier order for `best` to start from. It may lack jobs, or name some that are gone. */
  startOrder?: readonly JobKey[];
  keep?: KeepRequest;
  /** In money: a bound that an earlier run has proven for this very input. */
  knownBound?: number;
  /** The same for the number of late jobs, under the goal `on-time`. */
  knownFewestLate?: number;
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
  {
    input,
    instance,
    settings,
    startOrder = [],
    keep: wanted,
    knownBound = 0,
    knownFewestLate,
  }: SolveRequest,
  options: SolveOptions,
): Promise<SolveResult> {
  const { clock = STEADY_CLOCK } = options;
  const { now } = clock;
  const began = now();
  const shop = toShop(instance ?? requireInstance(input));
  const isAnytime = settings.method === 'best';
  const iterations = isAnytime ? settings.iterations : null;
  const limit = isAnytime && settings.timeLimit !== null ? 1000 * settings.timeLimit : Infinity;
  const deadline = began + limit;
  const searchEnd = deadline - Math.min(TIE_SHARE * limit, MOST_TIE_MS);
  const log = new ProgressLog(shop, options.onProgress);

  const keep = wanted && toKeep(shop.instance, wanted);
  let best = firstFindings(shop, settings, orderFromKeys(shop.instance, startOrder), keep);
  let busySeconds = 0;
  let error: ErrorData | null = null;
  let isDone = isAnytime && isProven(best);
  const seconds = (): number => (isAnytime ? (now() - began) / 1000 : busySeconds);
  const mayHaveTies = (): boolean =>
    isAnytime && !keep && shop.size > 1 && best.cost < shop.breachCost;
  log.note(best, seconds());

  const lanes = isDone ? Number(mayHaveTies()) : laneCount(settings, keep);
  // Each worker gets a copy, and none reads what only describes the jobs.
  const planned = planningInput(input);
  const setups = Array.from({ length: lanes }, (_, index) => ({
    input: planned,
    settings,
    index,
    first: best,
    keep,
  }));
  const team = new WorkerTeam(options.workerFile, setups);
  const cutOff = watchForEnd(options.signal, deadline, clock);
  const runRound = (stage: RoundRequest['stage'], end: number): Promise<RoundReply[] | null> => {
    // The last round ends a little early, so that its findings arrive in time.
    const timeLeft = end - now();
    const length = Math.min(ROUND_MS, timeLeft - 5);
    return cutOff.race(team.runRound({ stage, shared: best, length, timeLeft }));
  };
  try {
    for (let round = 1; !isDone && now() < (mayHaveTies() ? searchEnd : deadline); round++) {
      const replies = await runRound('search', mayHaveTies() ? searchEnd : deadline);
      if (!replies) break;
      best = pool(replies.map(({ findings }) => findings));
      busySeconds += replies[0].seconds;
      log.note(best, seconds());
      isDone =
        round === iterations ||
        replies.every((reply) => reply.isDone) ||
        (isAnytime && isProven(best));
    }
    for (let isSettled = !mayHaveTies(); !isSettled && !cutOff.hasEnded();) {
      const [reply] = (await runRound('ties', deadline)) ?? [];
      if (!reply) break;
      [best, isSettled] = [reply.findings, reply.isDone];
    }
  } catch (crash) {
    error = toErrorData(crash);
  }
  const took = seconds();
  cutOff.dispose();
  await team.dismiss();

  const solution = withBounds(solutionOf(shop, best, settings.method, took, [knownBound]), {
    lowerBound: knownBound,
    fewestLate: knownFewestLate,
  });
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

/** Undefined where it asks for nothing. */
function toKeep(
  instance: Instance,
  { order, maxMoves, movePrice = 0, frozen = [] }: KeepRequest,
): Keep | undefined {
  if (maxMoves === null && movePrice === 0 && frozen.length === 0) return undefined;
  return {
    order: orderFromKeys(instance, order),
    maxMoves,
    movePrice,
    frozen: orderFromKeys(instance, frozen),
  };
}
