import { shallowRef } from 'vue';
import type { SolveProgress } from '../../../src-core/contract/runs.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { TracePoint } from '../../../src-core/model/run.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';

const MOST_TRACE_POINTS = 400;

/** A solve under way. It keeps its own input, since the planner may go on editing. */
export interface LiveSolve {
  input: ScenarioInput;
  instance: Instance;
  timeLimit: number | null;
  /** By `performance.now()`. */
  startedAt: number;
  isStopping: boolean;
  trace: readonly TracePoint[];
  order: readonly JobKey[] | null;
}

export interface LiveSolves {
  of(scenarioId: number): LiveSolve | null;
  begin(scenarioId: number, solve: Pick<LiveSolve, 'input' | 'instance' | 'timeLimit'>): void;
  advance(scenarioId: number, progress: SolveProgress): void;
  markStopping(scenarioId: number): void;
  end(scenarioId: number): void;
  endAll(): void;
}

/** One for each scenario: a solve goes on while another scenario is open. */
export function createLiveSolves(): LiveSolves {
  const solves = shallowRef<Record<number, LiveSolve | null>>({});
  const of = (scenarioId: number): LiveSolve | null => solves.value[scenarioId] ?? null;

  function set(scenarioId: number, solve: LiveSolve | null): void {
    solves.value = { ...solves.value, [scenarioId]: solve };
  }

  return {
    of,
    begin(scenarioId, solve): void {
      const startedAt = performance.now();
      set(scenarioId, { ...solve, startedAt, isStopping: false, trace: [], order: null });
    },
    advance(scenarioId, { order, ...point }): void {
      const solve = of(scenarioId);
      if (!solve) return;
      const trace = [...thinned(solve.trace), point];
      set(scenarioId, { ...solve, trace, order: order ?? solve.order });
    },
    markStopping(scenarioId): void {
      const solve = of(scenarioId);
      if (solve) set(scenarioId, { ...solve, isStopping: true });
    },
    end: (scenarioId) => set(scenarioId, null),
    endAll(): void {
      solves.value = {};
    },
  };
}

function thinned(trace: readonly TracePoint[]): readonly TracePoint[] {
  return trace.length < MOST_TRACE_POINTS ? trace : trace.filter((_, index) => index % 2 === 0);
}
