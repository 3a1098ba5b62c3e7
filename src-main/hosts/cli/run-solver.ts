import { planningText } from '../../../src-core/model/planning-input.ts';
import { highestBounds } from '../../../src-core/model/known-bounds.ts';
import { hasMoney } from '../../../src-core/model/money.ts';
import { runningOrder } from '../../../src-core/model/order.ts';
import type { SolveProgress } from '../../../src-core/contract/runs.ts';
import type { ErrorData } from '../../../src-core/base/errors.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { createFormatter, type Formatter } from '../../../src-core/format/formatter.ts';
import { countWords } from '../../../src-core/format/job-words.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { pastWork } from '../../../src-core/plans/analysis/past-work.ts';
import type { RunRecord, SolveSettings } from '../../../src-core/model/run.ts';

import { APP_VERSION, WORKER_FILE } from '../../system/installation.ts';
import { solve } from '../../solver/solve.ts';
import type { Keeping } from './keep-flags.ts';
import type { LoadedScenario } from './load-scenario.ts';
import { printLines, showStatus } from './terminal.ts';

/**
 * Solves, starting from the kept plan, or from the file's newest run where it has one. Ctrl-C keeps the best schedule so
 * far. So does a crash, which sets the exit code to 1.
 */
export async function runSolver(
  { input, runs, notes }: LoadedScenario,
  settings: SolveSettings,
  locale: string,
  keeping: Keeping | null,
): Promise<RunRecord> {
  const stop = new AbortController();
  // The listener stays: under npm one Ctrl-C arrives twice, and must not cut the output short.
  process.on('SIGINT', () => stop.abort());
  printLines('note', [...notes, ...(keeping?.notes ?? [])]);
  const format = createFormatter(input, locale);
  const aim = hasMoney(input) ? 'cost' : 'weighted lateness';
  const onProgress = ({ seconds, cost, lowerBound }: SolveProgress): void =>
    showStatus(
      `${format.seconds(seconds)}  ${aim} ${format.money(cost)}  bound ${format.money(lowerBound)}  (Ctrl-C keeps the best so far)`,
    );

  const newest = runs.at(-1);
  const keep = keeping?.request;
  const startOrder = keep?.order ?? (newest && runningOrder(input, newest.solution.schedule));
  const planned = runs.length > 0 && planningText(input);
  const { lowerBound: knownBound, fewestLate: knownFewestLate } = highestBounds(
    runs.flatMap((run) => (planningText(run.input) === planned ? run.solution : [])),
  );
  const instance = requireInstance(input);
  showStatus('Solving…');
  const { error, ...result } = await solve(
    { input, instance, settings, startOrder, keep, knownBound, knownFewestLate },
    { workerFile: WORKER_FILE, signal: stop.signal, onProgress },
  ).finally(() => showStatus(''));
  if (result.outcome === 'stopped')
    printLines('note', ['Stopped. This is the best schedule found so far.']);
  printLines('note', pastNotes(instance, result.solution.schedule, format));
  if (error) reportCrash(error);
  return {
    name: '',
    note: '',
    createdAt: new Date().toISOString(),
    appVersion: APP_VERSION,
    input,
    settings,
    ...result,
  };
}

function pastNotes(instance: Instance, schedule: Schedule, format: Formatter): string[] {
  const { length } = pastWork(instance, schedule, Date.now());
  if (length === 0) return [];
  return [
    `The plan begins on ${format.time(0, 'start')}, so ${countWords(length, 'job', format)} should have started by now. Use --start to plan from a later time.`,
  ];
}

function reportCrash({ message }: ErrorData): void {
  printLines('error', [
    message,
    'The search was cut short. This is the best schedule found until then.',
  ]);
  process.exitCode = 1;
}
