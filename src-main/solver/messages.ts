import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Findings } from '../../src-core/search/findings.ts';
import type { LaneSetup, RoundReport } from '../../src-core/search/lane.ts';

export interface WorkerSetup extends LaneSetup {
  input: ScenarioInput;
}

export interface RoundRequest {
  shared: Findings;
  /** When the round ends, on the clock of `now`. */
  until: number;
}

export interface RoundReply extends RoundReport {
  seconds: number;
}

/** Milliseconds on a steady clock that all threads of the process share. */
export function now(): number {
  return Number(process.hrtime.bigint() / 1000n) / 1000;
}
