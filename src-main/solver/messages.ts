import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Findings, LaneSetup, RoundReport } from '../../src-core/solver/index.ts';

export interface WorkerSetup extends LaneSetup {
  input: ScenarioInput;
}

export interface RoundRequest {
  /** Ties are settled after the search, by the first lane alone. */
  stage: 'search' | 'ties';
  shared: Findings;
  /** In milliseconds: of this round, and of the whole run. */
  length: number;
  timeLeft: number;
}

export interface RoundReply extends RoundReport {
  seconds: number;
}
