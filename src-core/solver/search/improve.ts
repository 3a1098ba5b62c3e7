import { bestTimes, orderCost } from '../timing/best-times.ts';
import { Annealer } from './annealer.ts';
import { costScale } from '../problem/cost-scale.ts';
import { excerpt } from './excerpt.ts';
import type { SearchContext } from '../tasks/findings.ts';
import { geometric } from '../../base/portable-math.ts';
import { recombine } from '../tasks/recombine.ts';
import type { Task } from '../tasks/task.ts';

/** Efforts are work per job. */
const FIRST_EFFORT = 8e4;
const EFFORT_GROWTH = 3;
const LARGEST_EFFORT = 8e6;
const WINDOW_EFFORT = 5e5;
const POLISH_EFFORT = 1e5;
const WINDOW_SHARE = 0.4;
const WINDOW_JOBS = { least: 15, most: 80 };
/** Jobs on either side of a window that keep their places but may shift. */
const WINDOW_MARGIN = 6;
/** Multiples of the cost scale. A run starts only as hot as it has time to cool from. */
const HOTTEST = { least: 0.2, most: 4, perEffort: 1 / 6e5 };
/** A run starts up to this many times cooler, by chance. */
const HEAT_SPREAD = 6;
const COLDEST = 0.04;

/**
 * Improves the best order for as long as it is run. It anneals the whole order, for longer each
 * time, and in between anneals windows of it, which lets each part keep its own luckiest result.
 */
export function* improveOrder(context: SearchContext): Task {
  const { size } = context.problem;
  const scale = costScale(context.problem);
  for (let effort = FIRST_EFFORT; ; effort = Math.min(LARGEST_EFFORT, effort * EFFORT_GROWTH)) {
    // Where no longer run could follow, this one takes what is left for it.
    const left = (0.85 * context.remainingWork()) / size;
    const wholeEffort =
      left < effort * (1 + EFFORT_GROWTH) && effort < LARGEST_EFFORT
        ? left
        : Math.min(left, effort);
    if (wholeEffort >= effort / EFFORT_GROWTH || effort === FIRST_EFFORT)
      yield* annealWhole(context, scale, wholeEffort * size);
    const windows = (WINDOW_SHARE * effort * size) / (WINDOW_EFFORT * Math.min(size, 40));
    for (let window = 1; window <= windows; window++)
      yield* annealWindow(context, scale, WINDOW_EFFORT);
    yield size;
  }
}

/** For an order that is right on the whole: anneals only windows of it, each briefly, for as long as it is run. */
export function* polishOrder(context: SearchContext): Task {
  const scale = costScale(context.problem);
  for (;;) {
    yield* annealWindow(context, scale, POLISH_EFFORT);
    yield context.problem.size;
  }
}

function* annealWhole(context: SearchContext, scale: number, work: number): Task {
  const { problem, best, random } = context;
  const runScale = drawScale(context, scale);
  const annealer = new Annealer(
    problem,
    best.order,
    { from: 0, to: problem.size },
    runScale,
    random,
  );
  const keep = (): number =>
    recombine(problem, best, annealer.best, orderCost(problem, annealer.best));
  for (const step of cool(context, annealer, runScale, work)) {
    yield annealer.isBetweenSweeps && annealer.bestCost < best.cost ? step + keep() : step;
  }
  yield keep();
}

function* annealWindow(context: SearchContext, scale: number, effort: number): Task {
  const { problem, best, random } = context;
  const width = Math.round(geometric(WINDOW_JOBS.least, WINDOW_JOBS.most, random.fraction()));
  const first = random.between(-(width >> 1), Math.max(0, problem.size - (width >> 1)));
  const [from, to] = [Math.max(0, first), Math.min(problem.size, first + width)];
  const [partFrom, partTo] = [
    Math.max(0, from - WINDOW_MARGIN),
    Math.min(problem.size, to + WINDOW_MARGIN),
  ];
  if (to - from < 2) return;

  const { order } = best;
  const part = excerpt(problem, order, bestTimes(problem, order), partFrom, partTo);
  const asBefore = Int32Array.from({ length: part.size }, (_, job) => job);
  const runScale = drawScale(context, scale);
  const annealer = new Annealer(
    part,
    asBefore,
    { from: from - partFrom, to: to - partFrom },
    runScale,
    random,
  );
  yield* cool(context, annealer, runScale, effort * (to - from));

  const changed = order.slice();
  annealer.best.forEach((job, position) => (changed[partFrom + position] = order[partFrom + job]));
  yield 1000 * problem.size + recombine(problem, best, changed, orderCost(problem, changed));
}

/** Where cheap speed-ups or slack keep the real costs far below the rates, some runs go as low. */
function drawScale({ problem, best, random }: SearchContext, scale: number): number {
  return geometric(
    scale,
    Math.min(scale, Math.max(1, (2 * best.cost) / problem.size)),
    random.fraction(),
  );
}

/** Cools over `work`, or sooner if the run is about to end. */
function* cool(context: SearchContext, annealer: Annealer, scale: number, work: number): Task {
  const ceiling = Math.min(HOTTEST.most, (HOTTEST.perEffort * work) / annealer.movable);
  const hottest = Math.max(
    HOTTEST.least,
    geometric(ceiling / HEAT_SPREAD, ceiling, context.random.fraction()),
  );
  for (let done = 0, share = 0; share < 1;) {
    for (const step of annealer.sweep(scale * geometric(hottest, COLDEST, share))) {
      done += step;
      yield step;
    }
    share = Math.max(done / work, done / (done + 0.9 * context.remainingWork()));
  }
  yield* annealer.sweep(0);
  yield* annealer.sweep(0);
}
