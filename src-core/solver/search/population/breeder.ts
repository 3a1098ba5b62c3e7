import { geometric } from '../../../base/portable-math.ts';
import { shopScale } from '../../problem/cost-scale.ts';
import { FORBIDDEN } from '../../problem/problem.ts';
import type { ShopContext } from '../../tasks/findings.ts';
import type { Task } from '../../tasks/task.ts';
import { shopCost } from '../../timing/best-times.ts';
import { offerBest, sweep } from '../moves/anneal.ts';
import type { Moves } from '../moves/moves.ts';
import { PassMoves } from '../moves/pass-moves.ts';
import { changeoverScale } from './changeover-scale.ts';
import { alignedWith, cross } from './cross.ts';
import type { Member } from './members.ts';

/** The positions between two shares of each machine's order. */
export interface Window {
  from: number;
  to: number;
}

const WHOLE: Window = { from: 0, to: 1 };
/** No one run takes more than this share of the work that is left. */
const LONGEST_RUN = 0.85;
/** Temperatures go this far towards what a changeover really costs, which is taken as at least this part of the cost scale. */
const BY_CHANGEOVERS = { share: 0.5, least: 0.03 };
/** A multiple of the cost scale. */
const COLDEST = 0.02;
const MOST_DESCENTS = 4;
const SEAM_PASSES = { warm: 3, mostCold: 10 };

/** Makes new orders from old ones. A `heat` is the first temperature, in multiples of the cost scale. */
export class Breeder {
  readonly mayCross: boolean;
  /** The shop is one machine that is timed in one pass. */
  readonly isBrisk: boolean;
  private readonly context: ShopContext;
  private readonly moves: Moves;
  /** The same, where they can cross two orders themselves. */
  private readonly grafting: PassMoves | null;
  private readonly isFrozen: boolean;
  private readonly progress: () => number;
  private readonly scale: number;
  private warmth: { of: Int32Array | null; scale: number } = { of: null, scale: 0 };

  constructor(context: ShopContext, moves: Moves, isFrozen: boolean, progress: () => number) {
    this.context = context;
    this.moves = moves;
    this.isFrozen = isFrozen;
    this.progress = progress;
    this.scale = shopScale(context.shop);
    this.grafting = moves instanceof PassMoves ? moves : null;
    this.mayCross = !isFrozen || this.grafting !== null;
    this.isBrisk = this.grafting !== null && context.shop.machines.length === 1;
  }

  /** Cools the window, and then descends. */
  *reheat(order: Int32Array, heat: number, sweeps: number, window = WHOLE): Task<Member> {
    const { moves, scale, context } = this;
    const { shop, best } = context;
    const hottest = heat * this.heatScale();
    const coldest = Math.min(
      hottest / 3,
      COLDEST * Math.min(scale, Math.max(1, (2 * best.cost) / shop.size)),
    );
    moves.load(order);
    const begun = this.progress();
    for (let done = 0; done < sweeps && begun < 1; done++) {
      // Hot sweeps take longer than foreseen, and the run must not end on one.
      const used = (this.progress() - begun) / (LONGEST_RUN * (1 - begun));
      const share = Math.max(done / sweeps, used);
      if (share >= 1) break;
      yield* sweep(moves, geometric(hottest, coldest, share), window.from, window.to);
      offerBest(context, moves);
      // Or a child that never gets below its parent would just be a copy of it.
      if (done === Math.floor(sweeps / 4)) moves.forgetBest();
    }
    const { from, to } = widened(window, 1 / 8);
    for (let done = 0, before = Infinity; done < MOST_DESCENTS && moves.cost < before; done++) {
      before = moves.cost;
      yield* sweep(moves, 0, from, to);
      offerBest(context, moves);
    }
    return yield* this.result();
  }

  /** The order with the window run as the donor runs it, and then mended. */
  *cross(
    order: Int32Array,
    donor: Int32Array,
    heat: number,
    sweeps: number,
    window: Window,
  ): Task<Member> {
    const { grafting } = this;
    const { shop } = this.context;
    const aligned = this.isFrozen ? donor : alignedWith(shop, order, donor);
    const from = Math.max(0, window.from);
    if (grafting) {
      grafting.graft(order, aligned, from, window.to);
      return yield* this.mendSeams(grafting, heat * this.heatScale());
    }
    const crossed = cross(shop, order, aligned, from, window.to);
    const keepsLocks =
      shop.machines.every(({ lockFrame }) => lockFrame.length === 0) ||
      shopCost(shop, crossed) < FORBIDDEN;
    return yield* this.reheat(keepsLocks ? crossed : order, heat, sweeps, widened(window, 1 / 4));
  }

  /** The best order since the last was loaded. */
  *result(): Task<Member> {
    const { moves } = this;
    offerBest(this.context, moves);
    yield moves.takeWork();
    return { order: moves.bestOrder(), cost: moves.bestCost };
  }

  private *mendSeams(moves: PassMoves, hottest: number): Task<Member> {
    for (let pass = 1; pass <= SEAM_PASSES.warm; pass++) {
      moves.tryAtSeams(hottest / pass);
      yield moves.takeWork();
    }
    for (
      let pass = 0, before = Infinity;
      pass < SEAM_PASSES.mostCold && moves.cost < before;
      pass++
    ) {
      before = moves.cost;
      moves.tryAtSeams(0);
      yield moves.takeWork();
    }
    return yield* this.result();
  }

  private heatScale(): number {
    const { scale } = this;
    const { shop, best } = this.context;
    if (!this.isBrisk) return scale;
    if (this.warmth.of !== best.order) {
      const real = changeoverScale(shop.machines[0], best.order) ?? scale;
      const { share, least } = BY_CHANGEOVERS;
      this.warmth = {
        of: best.order,
        scale: geometric(scale, Math.max(real, least * scale), share),
      };
    }
    return this.warmth.scale;
  }
}

function widened({ from, to }: Window, share: number): Window {
  return { from: from - share * (to - from), to: to + share * (to - from) };
}
