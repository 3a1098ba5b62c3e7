import { joinOrders, splitOrder } from '../../model/order.ts';
import { isLocked, type Order } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { aroundLocks, completeShopOrder } from './complete-order.ts';
import { MoveLedger, type Homes } from './move-ledger.ts';

/** A plan that a new one should stay close to. Jobs are indexes, and the order may lack some. */
export interface Keep {
  order: readonly number[];
  /** Null for any number. */
  maxMoves: number | null;
  /** In money: a move is made only where it saves more. */
  movePrice: number;
  /** These keep their machines and their sequence, and no other job goes before one, unless a lock needs it. */
  frozen: readonly number[];
}

export interface KeptOrder {
  /** With every job, and as few changes as the locks and the machines allow. */
  order: number[];
  homes: Homes;
  /** By machine: how many positions may not change. */
  frozenCounts: number[];
}

export function keptOrder(shop: Shop, keep: Keep): KeptOrder {
  const { machines } = shop;
  const frozen = new Set(keep.frozen);
  const before = splitOrder(keep.order, machines.length);
  const orders = splitOrder(completeShopOrder(shop, keep.order), machines.length).map((jobs, m) => {
    const stays = new Set(before[m].filter((job) => frozen.has(job)));
    const count = jobs.findLastIndex((job) => stays.has(job)) + 1;
    const isHeld = (job: number): boolean => stays.has(job) || machines[m].lockFrame.includes(job);
    const head = jobs.slice(0, count);
    const order = aroundLocks(machines[m], [
      ...head.filter(isHeld),
      ...head.filter((job) => !isHeld(job)),
      ...jobs.slice(count),
    ]);
    return { order, frozenCount: order.findLastIndex((job) => stays.has(job)) + 1 };
  });
  const order = joinOrders(orders.map((own) => own.order));

  // Where the locks no longer allow the old order, the locked jobs are where they must be, and that is no move.
  const pinned = homesOf(shop, before, order, true);
  const homes =
    new MoveLedger(pinned, order, machines.length).moves === 0
      ? pinned
      : homesOf(shop, before, order, false);
  return { order, homes, frozenCounts: orders.map(({ frozenCount }) => frozenCount) };
}

/** A job that has had to leave its machine has no home. */
function homesOf(
  { machines, size }: Shop,
  before: readonly number[][],
  order: Order,
  withLocks: boolean,
): Homes {
  const homes = {
    machine: new Int32Array(size).fill(-1),
    position: new Int32Array(size),
    isPinned: new Uint8Array(size),
  };
  splitOrder(order, machines.length).forEach((jobs, m) => {
    const had = new Set(before[m]);
    const framed = new Set(withLocks ? [] : machines[m].lockFrame);
    const positions = new Map(
      (withLocks ? before[m] : jobs).map((job, position) => [job, position]),
    );
    for (const job of jobs.filter((job) => had.has(job) && !framed.has(job))) {
      homes.machine[job] = m;
      homes.position[job] = positions.get(job) ?? 0;
      homes.isPinned[job] = Number(isLocked(machines[m], job));
    }
  });
  return homes;
}
