import { type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { execFileSync } from 'node:child_process';
import {
  generateScenario,
  SCENARIO_KINDS,
  type ScenarioKind,
} from '../../../src-core/generator/generate-scenario.ts';
import { amount, limitOf, measure, percent, seconds, table, type Bench } from './measure.ts';

const JOBS = 10_000;

/** Each run has a process of its own, so that its peak memory and its whole time can be told. */
export const largePlans = (bench: Bench) => inOwnProcesses(bench, SCENARIO_KINDS, JOBS, 1);
export const manyMachines = (bench: Bench) => inOwnProcesses(bench, ['overload'], 5000, 50);

function inOwnProcesses(
  bench: Bench,
  kinds: readonly ScenarioKind[],
  jobs: number,
  machines: number,
) {
  const timeLimit = limitOf(bench, 60);
  const row = table(`${amount(jobs)} jobs on ${machines}, ${timeLimit} s`, [
    'Kind',
    'First schedule',
    'Its cost',
    'Final cost',
    'Gap',
    'Whole process',
    'Peak memory',
  ]);
  for (const kind of kinds) {
    const began = performance.now();
    const run = JSON.parse(
      execFileSync(
        process.execPath,
        [import.meta.filename, kind, `${timeLimit}`, `${bench.seed}`, `${jobs}`, `${machines}`],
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

/** Machines of five speeds. Every third job fits only a tenth of them, and the dates are as much closer as there are machines. */
function onMachines(input: ScenarioInput, count: number): ScenarioInput {
  const machines = Array.from({ length: count }, (_, m) => ({
    name: `M${m + 1}`,
    speed: 0.8 + (m % 5) / 10,
  }));
  const sooner = (time: unknown) => Math.round(Number(time) / count);
  const jobs = input.jobs.map((job, k) => ({
    ...job,
    release: sooner(job.release),
    due: sooner(job.due),
    ...(k % 3 === 0 && {
      machines: machines.flatMap(({ name }, m) => (m % 10 === k % 10 ? name : [])).join('|'),
    }),
  }));
  return { ...input, jobs, machines };
}

if (import.meta.main) {
  const [kind, timeLimit, seed, jobs, machines] = process.argv.slice(2);
  const options = { kind: kind as ScenarioKind, jobs: Number(jobs), seed: Number(seed) };
  const input =
    machines === '1'
      ? generateScenario(options)
      : onMachines(generateScenario({ ...options, families: 12 }), Number(machines));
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
