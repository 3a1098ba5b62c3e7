import { excessOverBound, paperBoundNow } from '../../../src-core/solver/bounds/paper-bound.ts';
import { WEIGHT_RULES } from '../../../src-core/model/run.ts';
import { paperOrder } from '../../../src-core/solver/search/paper-insertion.ts';
import { finish } from '../../../src-core/solver/tasks/task.ts';
import { orderCost } from '../../../src-core/solver/timing/best-times.ts';
import { literalPaperOrder } from '../../core/solver/oracles/literal-paper.ts';
import { problemOf } from '../../core/solver/scenarios.ts';
import { generated, wholeModelInstances } from './instances.ts';
import { amount, mean, measure, percent, seconds, table, type Bench } from './measure.ts';

function timed(work: () => unknown) {
  const began = performance.now();
  work();
  return seconds((performance.now() - began) / 1000);
}

export async function paperSpeed(bench: Bench) {
  const row = table("The paper's heuristic", [
    'Instance',
    '§5 by curves',
    '§5 literally over §4',
    'Whole method on a new thread',
    'Known values',
  ]);
  let matched = 0;
  const instances = wholeModelInstances(bench).filter(
    ({ input }) => !bench.quick || input.jobs.length <= 200,
  );
  for (const { instance, input, ...known } of instances) {
    const given = await measure(input, { method: 'given' });
    const paper = await measure(input, { method: 'paper' });
    const isMatch =
      given.cost === known.given && paper.cost === known.paper && paper.bound === known.paperBound;
    if (isMatch) matched++;
    const problem = problemOf(input);
    const byCurves = timed(() => finish(paperOrder(problem, 'max')));
    if (problem.size < 200) continue;
    const literally = problem.size === 200 ? timed(() => literalPaperOrder(problem, 'max')) : '–';
    row(
      instance,
      byCurves,
      literally,
      seconds(paper.seconds),
      known.given === undefined ? '–' : isMatch ? 'match' : 'DIFFER',
    );
  }
  if (bench.folder)
    console.log(
      `\ngiven, paper and paper_bound match on ${matched} of ${instances.length} instances.`,
    );
}

export function paperExperiments(bench: Bench) {
  const seeds = Array.from({ length: bench.quick ? 2 : 10 }, (_, index) => bench.seed + index);
  const row = table("§9's x, and §11's weights against §5's", [
    'Jobs',
    'Instances',
    'Least x',
    'Mean x',
    'Greatest x',
    ...WEIGHT_RULES.slice(1),
  ]);
  for (const size of [50, 100, 200]) {
    const problems = seeds
      .flatMap((seed) => generated([size], seed))
      .map(({ input }) => problemOf(input));
    const [own, ...others] = WEIGHT_RULES.map((rule) =>
      problems.map((problem) => orderCost(problem, finish(paperOrder(problem, rule)))),
    );
    const x = problems.map((problem, index) => excessOverBound(own[index], paperBoundNow(problem)));
    row(
      amount(size),
      problems.length,
      ...[Math.min(...x), mean(x), Math.max(...x)].map((value) => value.toFixed(2)),
      ...others.map((costs) => percent(mean(costs.map((cost, index) => cost / own[index] - 1)))),
    );
  }
}
