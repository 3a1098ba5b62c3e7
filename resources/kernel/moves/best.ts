// The shop's cost, and the cheapest order seen.
import { costOf } from './order';
import { copyInts, shop } from './shop';

export function totalCost(): f64 {
  let cost: f64 = 0;
  for (let m = 0; m < shop.machineCount; m++) cost += costOf(shop.machine(m));
  return cost;
}

/** Call it after a change. */
export function addUp(): void {
  shop.cost = totalCost();
  if (shop.cost >= shop.bestCost) return;
  shop.bestCost = shop.cost;
  shop.isAtBest = true;
}

/** Call it before a change, and before reading the best. */
export function saveBest(): void {
  if (!shop.isAtBest) return;
  for (let m = 0, at = 0; m < shop.machineCount; m++) {
    const machine = shop.machine(m);
    copyInts(machine.order, 0, machine.count, shop.best, at);
    at += machine.count;
    shop.best[at++] = -1;
  }
  shop.work += shop.size >> 3;
  shop.isAtBest = false;
}

export function forgetBest(): void {
  shop.bestCost = Infinity;
  addUp();
  shop.isAtBest = true;
  saveBest();
}
