import type { SolveProgress } from '../../src-core/contract/runs.ts';
import type { SolveSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { describeDiskError, errorCode } from '../system/disk-error.ts';
import type { Checkpoint, SolveState } from '../store/checkpoint-table.ts';
import type { Store } from '../store/open-store.ts';
import { newRunRecord, solutionOfOrder } from './run-records.ts';

const WRITE_EVERY_MS = 2_000;
/** A live solve writes far more often, so this catches a process id that has been used again. */
const ABANDONED_AFTER_MS = 5 * 60_000;
const MOST_TRACE_POINTS = 500;

export interface CheckpointWriter {
  note(progress: SolveProgress): void;
  stop(): void;
  discard(): void;
}

/** Stores a solve's first order at once, and its best every few seconds after that. */
export function writeCheckpoints(
  { checkpoints }: Store,
  scenarioId: number,
  input: ScenarioInput,
  settings: SolveSettings,
): CheckpointWriter {
  const state: SolveState = { settings, order: [], trace: [] };
  let id: number | null = null;

  function write(): void {
    if (state.order.length === 0) return;
    try {
      if (id === null) id = checkpoints.add(scenarioId, input, state);
      else checkpoints.update(id, state);
    } catch {
      // The search goes on. If the disk is still at fault when it ends, the planner is told then.
    }
  }

  const timer = setInterval(write, WRITE_EVERY_MS);
  return {
    note({ order, ...point }): void {
      const isFirst = state.order.length === 0;
      if (state.trace.length >= MOST_TRACE_POINTS)
        state.trace = state.trace.filter((_, index) => index % 2 === 0);
      state.trace.push(point);
      state.order = order ?? state.order;
      if (isFirst) write();
    },
    stop: () => clearInterval(timer),
    discard(): void {
      if (id !== null) checkpoints.remove(id);
    },
  };
}

/** Makes an interrupted run of each checkpoint whose solve is over. This process must not be solving the scenario. */
export function recoverInterruptedRuns(store: Store, scenarioId: number): void {
  for (const { id, updatedAt } of store.checkpoints.list(scenarioId).filter(isAbandoned)) {
    try {
      const state = store.checkpoints.get(id);
      if (!state) continue;
      const { input, settings, order, trace } = state;
      const last = trace.at(-1);
      const solution = {
        ...solutionOfOrder(input, order, [last?.lowerBound ?? 0]),
        seconds: last?.seconds ?? 0,
      };
      const record = newRunRecord({ input, settings, outcome: 'interrupted', solution, trace });
      store.transaction(() => {
        if (store.checkpoints.remove(id))
          store.runs.add(scenarioId, { ...record, createdAt: updatedAt });
      });
    } catch (error) {
      // The history must list even on a full disk. The checkpoint waits for the next time.
      console.warn(`An interrupted run cannot be stored yet: ${describeDiskError(error)}.`);
    }
  }
}

function isAbandoned({ processId, updatedAt }: Checkpoint): boolean {
  if (processId === process.pid || Date.parse(updatedAt) < Date.now() - ABANDONED_AFTER_MS)
    return true;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
