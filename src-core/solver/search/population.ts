import { geometric } from '../../base/portable-math.ts';
import { shopScale } from '../problem/cost-scale.ts';
import { FORBIDDEN } from '../problem/problem.ts';
import { offerOrder, type ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import type { ShopAnnealer } from './shop-annealer.ts';
import { isOnePass } from '../timing/pass-times.ts';
import { changeoverScale } from './changeover-scale.ts';
import { cross } from './cross.ts';
import { pricedStart } from './priced-start.ts';

/** How a population spends its work. */
interface Style {
  /** The first members are annealed whole, for this many sweeps times the square of the machines, in about this share of the work. */
  founders: { sweeps: number; share: number };
  /** There is a member, and a sweep for each child, for so many whole sweeps that the work pays for. */
  sweepsPerMember: number;
  sweepsPerChildSweep: number;
  /** How many jobs a child's window holds, on one machine. */
  windowJobs: [least: number, most: number];
}

const THOROUGH: Style = {
  founders: { sweeps: 30, share: 0.3 },
  sweepsPerMember: 1,
  sweepsPerChildSweep: 1,
  windowJobs: [12, 70],
};
/** One machine with changeovers, timed in one pass, does better with many small children. */
const BRISK: Style = {
  founders: { sweeps: 12, share: 0.15 },
  sweepsPerMember: 300,
  sweepsPerChildSweep: 2000,
  windowJobs: [10, 50],
};
const MEMBERS = { least: 6, most: 24 };
const CHILD_SWEEPS = { least: 2.5, most: 6 };
const WORK_PER_JOB_LOADED = 250;
const CROSSING_SHARE = 0.7;
/** Shares of the work that is left: for a founder that is the only one, and for any one run. */
const LONGEST_RUN = { alone: 0.7, any: 0.85 };
/** Temperatures go this far towards what a changeover really costs, which is taken as at least this part of the cost scale. */
const BY_CHANGEOVERS = { share: 0.5, least: 0.03 };
/** The first temperature of each kind of run, in multiples of the cost scale. */
const HEAT = { founder: [0.2, 3], reheated: [0.02, 1], crossed: [0.01, 0.3] } as const;
const COLDEST = 0.02;
/** Another thread's order joins only for the last part, or both would search the same valley. */
const SHARED_PART = 0.35;

interface Member {
  order: Int32Array;
  cost: number;
}

/**
 * With changeovers, one annealing run freezes into whichever campaigns it happens on. So several
 * orders are kept. A child is one of them with a window of time reheated, or taken from another,
 * and replaces its parent if it is no dearer. The dearest members leave as the work runs out.
 */
export class Population {
  private readonly context: ShopContext;
  private readonly annealer: ShopAnnealer;
  private readonly scale: number;
  private readonly work: number;
  private readonly isLast: boolean;
  private readonly mayCross: boolean;
  private readonly style: Style;
  private readonly members: Member[] = [];
  private childSweeps = CHILD_SWEEPS.most;
  private done = 0;

  constructor(
    context: ShopContext,
    annealer: ShopAnnealer,
    work: number,
    isLast: boolean,
    mayCross: boolean,
  ) {
    this.context = context;
    this.annealer = annealer;
    this.scale = shopScale(context.shop);
    this.work = work;
    this.isLast = isLast;
    this.mayCross = mayCross;
    const [problem, ...others] = context.shop.machines;
    const isBrisk =
      mayCross && others.length === 0 && problem.familyCount > 1 && isOnePass(problem);
    this.style = isBrisk ? BRISK : THOROUGH;
  }

  *evolve(): Task {
    for (const step of this.steps()) {
      this.done += step;
      yield step;
    }
  }

  /** The share of the work that is done. The last population goes by the end of the run. */
  private get progress(): number {
    const left = this.isLast ? this.context.remainingWork() : Math.max(0, this.work - this.done);
    return left > 0 ? this.done / (this.done + left) : 1;
  }

  private *steps(): Task {
    const { members, context } = this;
    const { best, random } = context;
    yield* this.found();
    const founders = members.length;
    do {
      const left = 1 - this.progress;
      members.sort((a, b) => a.cost - b.cost);
      if (members.length > Math.max(2, founders * 1.5 * left)) members.pop();
      if (this.isLast && left < SHARED_PART && best.cost < members[0].cost)
        members[members.length - 1] = { ...best };
      const place = random.below(members.length);
      const child = yield* this.breed(place);
      if (
        child.cost <= members[place].cost &&
        members.every((other, at) => at === place || other.cost !== child.cost)
      )
        members[place] = child;
    } while (this.progress < 1);
  }

  private *found(): Task {
    const { members, annealer, context } = this;
    const { shop, best, random } = context;
    // A cold sweep gives an early plan, and tells how many sweeps the work will pay for.
    const first = yield* this.anneal(best.order, 0, 0, 0, 1, 1);
    const affordable =
      (this.done / Math.max(this.progress, 1e-9) - this.done) / Math.max(1, annealer.sweepWork);
    const { founders, sweepsPerMember, sweepsPerChildSweep } = this.style;
    const wanted = founders.sweeps * shop.machines.length ** 2;
    const count = Math.floor(
      Math.min(
        clamp(affordable / sweepsPerMember, MEMBERS),
        (founders.share * affordable) / wanted,
      ),
    );
    if (count >= 3) this.childSweeps = clamp(affordable / sweepsPerChildSweep, CHILD_SWEEPS);
    if (count < 3) {
      const sweeps = Math.min(LONGEST_RUN.alone * affordable, 20 * wanted);
      // A run starts only as hot as it has time to cool from.
      const hottest = Math.min(HEAT.founder[1] / 2, sweeps / 200);
      const alone = yield* this.anneal(first.order, hottest, sweeps, 0, 1);
      members.push(alone.cost < first.cost ? alone : first);
      return;
    }
    const sweeps = Math.min(4 * wanted, (founders.share * affordable) / count);
    while (members.length < count && (members.length === 0 || this.progress < 2 * founders.share)) {
      const isPriced = this.style === BRISK && members.length % 2 === 1;
      const start = isPriced
        ? yield* pricedStart(shop.machines[0], best.order, random)
        : first.order;
      const heat = geometric(...HEAT.founder, random.fraction());
      members.push(yield* this.anneal(start, heat, sweeps, 0, 1));
    }
    if (first.cost < Math.min(...members.map(({ cost }) => cost)) && this.isLast)
      members.push(first);
  }

  private breed(place: number): Task<Member> {
    const { members, context } = this;
    const { shop, random } = context;
    const jobs = geometric(...this.style.windowJobs, random.fraction());
    const half = Math.min(1, (jobs * Math.sqrt(shop.machines.length)) / shop.size) / 2;
    const middle = random.fraction();
    const { order } = members[place];
    if (this.mayCross && members.length > 1 && random.fraction() < CROSSING_SHARE) {
      const donor = members[(place + 1 + random.below(members.length - 1)) % members.length];
      const crossed = cross(shop, order, donor.order, Math.max(0, middle - half), middle + half);
      const heat = geometric(...HEAT.crossed, random.fraction());
      if (
        shop.machines.every(({ lockFrame }) => lockFrame.length === 0) ||
        shopCost(shop, crossed) < FORBIDDEN
      )
        return this.anneal(
          crossed,
          heat,
          this.childSweeps,
          middle - 1.5 * half,
          middle + 1.5 * half,
        );
    }
    const sweeps =
      this.childSweeps * Math.sqrt(shop.machines.length) * (members.length > 1 ? 1 : 4);
    return this.anneal(
      order,
      geometric(...HEAT.reheated, random.fraction()),
      sweeps,
      middle - half,
      middle + half,
    );
  }

  /** Cools the positions between two shares of each machine's order, and then descends. */
  private *anneal(
    order: Int32Array,
    heat: number,
    sweeps: number,
    from: number,
    to: number,
    descents = 4,
  ): Task<Member> {
    const { annealer, scale, context } = this;
    const { shop, best } = context;
    const real =
      (this.style === BRISK ? changeoverScale(shop.machines[0], best.order) : null) ?? scale;
    const hottest =
      heat * geometric(scale, Math.max(real, BY_CHANGEOVERS.least * scale), BY_CHANGEOVERS.share);
    const coldest = Math.min(
      hottest / 3,
      COLDEST * Math.min(scale, Math.max(1, (2 * best.cost) / shop.size)),
    );
    const offer = (): void => {
      if (annealer.bestCost < best.cost)
        offerOrder(best, annealer.best, shopCost(shop, annealer.best));
    };
    annealer.load(order);
    yield WORK_PER_JOB_LOADED * shop.size;
    const begun = this.progress;
    for (let sweep = 0; sweep < sweeps && begun < 1; sweep++) {
      // Hot sweeps take longer than foreseen, and the run must not end on one.
      const share = Math.max(
        sweep / sweeps,
        (this.progress - begun) / (LONGEST_RUN.any * (1 - begun)),
      );
      if (share >= 1) break;
      yield* annealer.sweep(geometric(hottest, coldest, share), from, to);
      offer();
      // Or a child that never gets below its parent would just be a copy of it.
      if (sweep === Math.floor(sweeps / 4)) annealer.forgetBest();
    }
    for (let sweep = 0, before = Infinity; sweep < descents && annealer.cost < before; sweep++) {
      before = annealer.cost;
      yield* annealer.sweep(0, from - (to - from) / 8, to + (to - from) / 8);
      offer();
    }
    return { order: annealer.best.slice(), cost: annealer.bestCost };
  }
}

function clamp(value: number, { least, most }: { least: number; most: number }): number {
  return Math.max(least, Math.min(most, value));
}
