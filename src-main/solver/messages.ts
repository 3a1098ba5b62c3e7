import type { SolveSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Findings } from '../../src-core/search/findings.ts';
import type { RoundReport } from '../../src-core/search/lane.ts';

export interface WorkerSetup {
  input: ScenarioInput;
  settings: SolveSettings;
  lane: number;
  first: Findings;
}

export interface RoundRequest {
  shared: Findings;
  /** When the round ends, on the clock of `now`. Null where it ends after an iteration's work. */
  until: number | null;
}

export interface RoundReply extends RoundReport {
  seconds: number;
}

/** Milliseconds on a steady clock that all threads of the process share. */
export function now(): number {
  return Number(process.hrtime.bigint() / 1000n) / 1000;
}
