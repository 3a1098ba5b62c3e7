import { defaultSettings, provenGap, type SolveSettings } from '../../../src-core/model/run.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { solve, type SolveOptions, type SolveRequest } from '../../../src-main/solver/solve.ts';

export interface Bench {
  /** Holds the sets with known values. Without it, instances are generated. */
  folder: string | undefined;
  quick: boolean;
  seed: number;
  /** For the sets where the result depends on the seed: how many seeds, and at most how many instances, evenly spread. */
  seeds: number;
  most: number;
  /** In seconds: the run that a short one is compared with, where no value is known. */
  longRun: number;
  mip: boolean;
}

const THREADS = 2;
/** The bundle that the app runs, which starts sooner than its source. */
const WORKER_FILE = new URL('../../../out/main/worker.cjs', import.meta.url);

export const limitOf = (bench: Bench, seconds: number) => (bench.quick ? seconds / 10 : seconds);

/** One run as the app makes it: on worker threads, and verified. */
export async function measure(
  input: ScenarioInput,
  settings: Partial<SolveSettings>,
  options: Partial<SolveOptions> = {},
  request: Partial<SolveRequest> = {},
) {
  const { solution, trace, error } = await solve(
    { input, settings: { ...defaultSettings(THREADS), ...settings }, ...request },
    { workerFile: WORKER_FILE, ...options },
  );
  if (error) throw new Error(error.message);
  const { total, base } = solution.schedule.cost;
  return {
    schedule: solution.schedule,
    fewestLate: solution.fewestLate,
    cost: total,
    bound: solution.lowerBound,
    gap: provenGap(total, base, solution.lowerBound),
    isProven: solution.status === 'optimal',
    seconds: solution.seconds,
    secondsToReach: (cost: number) => trace.find((point) => point.cost <= cost)?.seconds,
  };
}

export function requireValidBound(name: string, bound: number, knownCost: number | undefined) {
  if (knownCost !== undefined && bound > knownCost)
    throw new Error(`${name}: the bound ${bound} exceeds the known cost ${knownCost}.`);
}

export const mean = (values: number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
export const percent = (share: number) =>
  Number.isFinite(share) ? `${(100 * share).toFixed(2)}%` : '–';
export const amount = (value: number | undefined) =>
  Number.isFinite(value) ? (value ?? 0).toLocaleString('en') : '–';
export const seconds = (value: number) => `${value.toFixed(value < 1 ? 3 : 1)} s`;

/** Starts a Markdown table, and returns the function that prints its rows as they are measured. */
export function table(title: string, headers: string[]) {
  const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headers);
  row(...headers.map((_, column) => (column === 0 ? '---' : '--:')));
  return row;
}
