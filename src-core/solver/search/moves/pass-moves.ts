import type { Random } from '../../../base/random.ts';
import type { Order } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';
import { KernelUser, type Kernel } from './kernel.ts';
import type { Kin } from './kin.ts';
import { layOut } from './lay-out.ts';
import type { Moves } from './moves.ts';

/** Looking for a place takes work for each job of the machine, so its chance falls with them. */
const PLACING = { most: 0.2, timesJobs: 13 };
const WORK_PER_JOB_LOADED = 10;
const WORK_PER_LOAD = 1500;

/** The moves of resources/kernel/moves, for a shop that is timed in one pass. */
export class PassMoves implements Moves {
  private readonly user: KernelUser;
  private readonly shop: Shop;
  private readonly length: number;
  private work = 0;

  /** So many positions at the start of each machine stay as they are. */
  constructor(shop: Shop, order: Order, random: Random, frozenCounts: readonly number[] = []) {
    this.user = new KernelUser(shop.machines);
    this.shop = shop;
    this.length = order.length;
    const { kernel } = this.user;
    kernel.setMix(...mixFor(shop, layOut(kernel, shop, frozenCounts, random)));
    this.load(order);
  }

  get cost(): number {
    return this.user.kernel.cost();
  }

  get bestCost(): number {
    return this.user.kernel.bestCost();
  }

  bestOrder(): Int32Array {
    return this.orderAt(this.user.kernel.best()).slice();
  }

  forgetBest(): void {
    this.user.kernel.forgetBest();
  }

  load(order: Order): void {
    this.write(this.user.kernel.best(), order);
    this.user.kernel.loadBest();
  }

  /**
   * Loads an order in which the jobs between two shares of each machine's are the donor's. Those
   * that they push out go wherever they add least.
   */
  graft(order: Order, donor: Order, from: number, to: number): void {
    const { kernel } = this.user;
    this.write(kernel.best(), order);
    this.write(kernel.donor(), donor);
    kernel.graftOntoBest(from, to);
  }

  /** After a graft: tries moves wherever two jobs follow each other that do so in neither order. */
  tryAtSeams(temperature: number): void {
    this.user.kernel.tryAtSeams(temperature);
  }

  refresh(): number[] {
    return this.shop.machines.map((_, m) => this.user.kernel.countOn(m));
  }

  tryAround(machine: number, position: number, temperature: number): void {
    this.user.kernel.tryAround(machine, position, temperature);
  }

  takeWork(): number {
    const work = this.work + this.user.kernel.takeWork();
    this.work = 0;
    return work;
  }

  private write(address: number, order: Order): void {
    this.orderAt(address).set(order);
    this.work += WORK_PER_LOAD + WORK_PER_JOB_LOADED * this.length;
  }

  private orderAt(address: number): Int32Array {
    return new Int32Array(this.user.kernel.memory.buffer, address, this.length);
  }
}

function mixFor({ machines, size }: Shop, kin: Kin): Parameters<Kernel['setMix']> {
  const placing = Math.min(PLACING.most, (PLACING.timesJobs * machines.length) / size);
  const crossings = machines.length > 1 ? 2 : 0;
  if (machines[0].familyCount === 1 || size === 1)
    return [10, 0, 0, crossings, 0.4 * placing, 0.6 * placing];
  if (machines.length > 1) return [5, 10, 0, crossings, 0.8 * placing, 0.6 * placing];
  return kin.hasLongRuns
    ? [5, 7, 0, 0, 1.2 * placing, 0.6 * placing]
    : [4, 1, 1, 0, 0.12 * placing, 0.6 * placing];
}
