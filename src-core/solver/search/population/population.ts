import { clamp } from '../../../base/clamp.ts';
import { geometric } from '../../../base/portable-math.ts';
import type { ShopContext } from '../../tasks/findings.ts';
import { measured, type Task } from '../../tasks/task.ts';
import { sweep } from '../moves/anneal.ts';
import type { Moves } from '../moves/moves.ts';
import { Breeder } from './breeder.ts';
import { Members } from './members.ts';

/** How a population spends its work. */
interface Style {
  /** The first members are annealed whole, for this many sweeps times the square of the machines, in about this share of the work. */
  founders: { sweeps: number; share: number };
  /** How many members the work pays for, by the number of whole sweeps that it pays for. */
  members(sweeps: number): number;
  childSweeps: number;
  /** How many jobs a child's window holds, on one machine. */
  windowJobs: [least: number, most: number];
}

const THOROUGH: Style = {
  founders: { sweeps: 30, share: 0.3 },
  members: () => 24,
  childSweeps: 6,
  windowJobs: [12, 70],
};
/** One machine that is timed in one pass does better with many members and small children. */
const BRISK: Style = {
  founders: { sweeps: 12, share: 0.15 },
  members: (sweeps) => clamp(sweeps / 300, 6, 100),
  childSweeps: 2.5,
  windowJobs: [10, 50],
};
const CROSSING_SHARE = 0.7;
/** The share of the work that is left, for a founder that is the only one. */
const ALONE_SHARE = 0.7;
/** The first temperature of each kind of run, in multiples of the cost scale. */
const HEAT: Record<'founder' | 'reheated' | 'crossed', [least: number, most: number]> = {
  founder: [0.2, 3],
  reheated: [0.02, 1],
  crossed: [0.01, 0.3],
};
/** At first, two members differ in the successors of at least this share of the jobs. */
const FIRST_DISTANCE = 0.25;
/** Another thread's order joins only for the last part, or both would search the same valley. */
const SHARED_PART = 0.35;

export interface Epoch {
  work: number;
  /** It then goes by the end of the run. */
  isLast: boolean;
  /** The moves keep the start of each machine's order as it is. */
  isFrozen: boolean;
  /** An order for one machine that owes little to the best. */
  freshStart(): Task<Int32Array>;
}

/**
 * With changeovers, one annealing run freezes into whichever campaigns it happens on. So several
 * orders are kept. A child is one of them with a window of time reheated, or taken from another,
 * and replaces its parent if it is no dearer. The dearest members leave as the work runs out.
 */
export class Population {
  private readonly context: ShopContext;
  private readonly moves: Moves;
  private readonly epoch: Epoch;
  private readonly style: Style;
  private readonly breeder: Breeder;
  private readonly members = new Members();
  private done = 0;

  constructor(context: ShopContext, moves: Moves, epoch: Epoch) {
    this.context = context;
    this.moves = moves;
    this.epoch = epoch;
    this.breeder = new Breeder(context, moves, epoch.isFrozen, () => this.progress);
    this.style = this.breeder.isBrisk ? BRISK : THOROUGH;
  }

  *evolve(): Task {
    for (const step of this.steps()) {
      this.done += step;
      yield step;
    }
  }

  /** The share of the work that is done. */
  private get progress(): number {
    const { isLast, work } = this.epoch;
    const left = isLast ? this.context.remainingWork() : Math.max(0, work - this.done);
    return left > 0 ? this.done / (this.done + left) : 1;
  }

  private *steps(): Task {
    const { members } = this;
    const { best } = this.context;
    yield* this.found();
    const founders = members.count;
    do {
      const left = 1 - this.progress;
      if (members.count > Math.max(2, founders * 1.5 * left)) members.dropDearest();
      if (this.epoch.isLast && left < SHARED_PART && best.cost < members.leastCost)
        members.replaceDearest({ ...best });
      yield* this.breed(FIRST_DISTANCE * left);
    } while (this.progress < 1);
  }

  private *found(): Task {
    const { members, moves, breeder, context, style } = this;
    const { shop, best, random } = context;
    // A cold sweep gives an early plan, and tells how many sweeps the work will pay for.
    moves.load(best.order);
    const sweepWork = yield* measured(sweep(moves, 0));
    const first = yield* breeder.result();
    const affordable = (this.done / Math.max(this.progress, 1e-9) - this.done) / sweepWork;
    const { share } = style.founders;
    const wanted = style.founders.sweeps * shop.machines.length ** 2;
    const count = Math.floor(Math.min(style.members(affordable), (share * affordable) / wanted));
    if (count < 3) {
      const sweeps = Math.min(ALONE_SHARE * affordable, 20 * wanted);
      // A run starts only as hot as it has time to cool from.
      const heat = Math.min(HEAT.founder[1] / 2, sweeps / 200);
      const alone = yield* breeder.reheat(first.order, heat, sweeps);
      return members.add(alone.cost < first.cost ? alone : first);
    }

    const sweeps = Math.min(4 * wanted, (share * affordable) / count);
    const mayStartAfresh = breeder.isBrisk && !this.epoch.isFrozen;
    while (members.count < count && (members.count === 0 || this.progress < 2 * share)) {
      const start =
        mayStartAfresh && members.count % 2 === 1 ? yield* this.epoch.freshStart() : first.order;
      const heat = geometric(...HEAT.founder, random.fraction());
      members.add(yield* breeder.reheat(start, heat, sweeps));
    }
    if (first.cost < members.leastCost && this.epoch.isLast) members.add(first);
  }

  private *breed(leastDistance: number): Task {
    const { members, breeder, style } = this;
    const { shop, random } = this.context;
    const spread = Math.sqrt(shop.machines.length);
    const jobs = spread * geometric(...style.windowJobs, random.fraction());
    const half = Math.min(1, jobs / shop.size) / 2;
    const middle = random.fraction();
    const window = { from: middle - half, to: middle + half };
    const [parent, donor] = members.draw(random);
    const isCrossed = donor && breeder.mayCross && random.fraction() < CROSSING_SHARE;
    const heat = geometric(...HEAT[isCrossed ? 'crossed' : 'reheated'], random.fraction());
    const child = yield* isCrossed
      ? breeder.cross(parent.order, donor.order, heat, style.childSweeps, window)
      : breeder.reheat(parent.order, heat, style.childSweeps * spread * (donor ? 1 : 4), window);
    yield members.admit(child, parent, leastDistance * shop.size);
  }
}
