import { Random } from '../../../src-core/base/random.ts';
import { createWorkingTime } from '../../../src-core/calendar/create-working-time.ts';
import { parseWorkingHours } from '../../../src-core/calendar/working-hours.ts';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import type { JobRow } from '../../../src-core/model/job.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { scenarioOf } from '../../core/solver/scenarios.ts';
import type { BenchInstance } from './instances.ts';
import { amount, limitOf, measure, percent, seconds, table, type Bench } from './measure.ts';

const JOBS = 200;
const CALENDAR = {
  start: '2027-03-22T08:00',
  zone: 'Europe/Warsaw',
  unit: 'minutes',
  hoursPerDay: 8,
  shifts: parseWorkingHours('Mon-Fri 08:00-16:00'),
  exceptions: [],
} as const;

/** The generator's steady load with dates, and each rule in turn: with its early costs and speed-ups, and without. */
export function ruleInstances(seed: number): BenchInstance[] {
  const { write } = createWorkingTime(CALENDAR);
  const { jobs: drawn } = generateScenario({ kind: 'steady', jobs: JOBS, seed });
  return ['whole', 'rigid'].flatMap((model) => {
    const jobs = drawn.map((job): JobRow => {
      const { minDuration, speedupCost, earlinessCost, ...rigid } = job;
      // Without speeding up the same load would only be on time, so it is due sooner.
      const due = model === 'whole' ? Number(job.due) : Math.round(0.9 * Number(job.due));
      return {
        ...rigid,
        ...(model === 'whole' && { minDuration, speedupCost, earlinessCost }),
        release: write(Number(job.release), 'start'),
        due: write(due, 'end'),
      };
    });
    const random = new Random(seed);
    const rules: Record<string, Partial<ScenarioInput>> = {
      miss: { jobs: jobs.map((job) => ({ ...job, missCost: random.between(50, 500) })) },
      'on-time': { goal: 'on-time' },
      'latest-end': {
        jobs: jobs.map((job, k) =>
          k % 5 ? job : { ...job, latestEnd: write(Number(drawn[k].due) + 60, 'end') },
        ),
      },
      'no-pause': { noPause: true },
      clock: { lateness: 'clock' },
    };
    return Object.entries(rules).map(([rule, changes]) => ({
      instance: `${rule}, ${model}`,
      input: scenarioOf(jobs, { calendar: CALENDAR, ...changes }),
    }));
  });
}

const lateJobs = ({ schedule }) => schedule.jobs.filter(({ timeLate }) => timeLate > 0).length;

export async function eachRule(bench: Bench) {
  const [short, long] = [limitOf(bench, 10), limitOf(bench, bench.longRun)];
  const row = table(`${JOBS} jobs under each rule, ${short} s against ${long} s`, [
    'Rule',
    'Cost',
    'Late jobs',
    'Gap',
    'Long run',
    'Its late jobs',
    'Above it',
  ]);
  for (const { instance, input } of ruleInstances(bench.seed)) {
    const quick = await measure(input, { timeLimit: short, seed: bench.seed });
    const slow = await measure(input, { timeLimit: long, seed: bench.seed + 1 });
    row(
      instance,
      amount(quick.cost),
      lateJobs(quick),
      percent(quick.gap),
      amount(slow.cost),
      lateJobs(slow),
      percent(quick.cost / slow.cost - 1),
    );
  }
}

/** With no releases and no changeovers, the fewest late jobs are known. */
export async function fewestLate(bench: Bench) {
  const row = table(`The goal on-time at ${JOBS} jobs`, [
    'Kind',
    'Late jobs',
    'Proven fewest',
    'Time',
  ]);
  for (const kind of ['steady', 'overload', 'shipping', 'peak'] as const) {
    const { jobs } = generateScenario({ kind, jobs: JOBS, seed: bench.seed });
    const plain = jobs.map(({ due, maxDuration, tardinessCost }) => ({
      due,
      maxDuration,
      tardinessCost,
    }));
    const result = await measure(scenarioOf(plain, { goal: 'on-time' }), {
      timeLimit: limitOf(bench, 10),
      seed: bench.seed,
    });
    row(kind, lateJobs(result), result.fewestLate ?? '–', seconds(result.seconds));
  }
}
