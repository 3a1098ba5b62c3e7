import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Findings } from '../../src-core/search/findings.ts';
import type { LaneSetup, RoundReport } from '../../src-core/search/lane.ts';

export interface WorkerSetup extends LaneSetup {
  input: ScenarioInput;
}

export interface RoundRequest {
  shared: Findings;
  /** In milliseconds: of this round, and of the whole run. */
  length: number;
  timeLeft: number;
}

export interface RoundReply extends RoundReport {
  seconds: number;
}
