import { execFileSync } from 'node:child_process';
import {
  generateScenario,
  SCENARIO_KINDS,
  type ScenarioKind,
} from '../../../src-core/generator/generate-scenario.ts';
import { amount, limitOf, measure, percent, seconds, table, type Bench } from './measure.ts';

const JOBS = 10_000;

/** Each run has a process of its own, so that its peak memory and its whole time can be told. */
export function largePlans(bench: Bench) {
  const timeLimit = limitOf(bench, 60);
  const row = table(`${amount(JOBS)} jobs, ${timeLimit} s`, [
    'Kind',
    'First schedule',
    'Its cost',
    'Final cost',
    'Gap',
    'Whole process',
    'Peak memory',
  ]);
  for (const kind of SCENARIO_KINDS) {
    const began = performance.now();
    const run = JSON.parse(
      execFileSync(
        process.execPath,
        [import.meta.filename, kind, `${timeLimit}`, `${bench.seed}`],
        { encoding: 'utf8' },
      ),
    );
    row(
      kind,
      seconds(run.first.after),
      amount(run.first.cost),
      amount(run.cost),
      percent(run.gap),
      seconds((performance.now() - began) / 1000),
      `${run.megabytes} MB`,
    );
  }
}

/** The time from Stop to a verified schedule. */
export async function stopping(bench: Bench) {
  const row = table('Stop, one second into a run', ['Jobs', 'best', 'paper']);
  for (const jobs of [1000, JOBS]) {
    const input = generateScenario({ kind: 'peak', jobs, seed: bench.seed });
    const delays = [];
    for (const method of ['best', 'paper'] as const) {
      const stopAt = performance.now() + 1000;
      await measure(input, { method }, { signal: AbortSignal.timeout(1000) });
      delays.push(seconds((performance.now() - stopAt) / 1000));
    }
    row(amount(jobs), ...delays);
  }
}

if (import.meta.main) {
  const [kind, timeLimit, seed] = process.argv.slice(2);
  const input = generateScenario({ kind: kind as ScenarioKind, jobs: JOBS, seed: Number(seed) });
  let first: { after: number; cost: number } | undefined;
  const onProgress = ({ cost }: { cost: number }) => (first ??= { after: process.uptime(), cost });
  const result = await measure(
    input,
    { timeLimit: Number(timeLimit), seed: Number(seed) },
    { onProgress },
  );
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(JSON.stringify({ ...result, schedule: undefined, first, megabytes }));
}
