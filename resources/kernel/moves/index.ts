// Annealing moves for a shop that is timed in one pass, in AssemblyScript. `npm run kernel` compiles
// them for src-core/solver/search/moves/pass-moves.ts.
import { forgetBest, saveBest, totalCost } from './best';
import { tryBlocks, tryChain, tryCrossing } from './draws';
import { countFrom, graft, isSeam } from './graft';
import { retime } from './order';
import { allowance, fraction } from './random';
import { moveBlock, rebuild } from './reinsert';
import { scanChains } from './scan';
import { copyInts, shop } from './shop';

export { forgetBest } from './best';
export * from './setup';

const WORK_PER_TRY: f64 = 60;
/** `FORBIDDEN`, in the core. */
const BROKEN_LOCK: f64 = 1e100;

/** Goes on from the order that the host has written over the best. */
export function loadBest(): void {
  for (let m = 0, at = 0; m < shop.machineCount; m++) {
    const machine = shop.machine(m);
    machine.count = countFrom(shop.best, at);
    copyInts(shop.best, at, at + machine.count, machine.order, 0);
    retime(machine, 0, machine.count);
    at += machine.count + 1;
  }
  forgetBest();
}

/** Likewise, with a stretch of the donor. */
export function graftOntoBest(from: f64, to: f64): void {
  if (graft(from, to) && totalCost() < BROKEN_LOCK) forgetBest();
  else loadBest();
}

export function tryAround(index: i32, position: i32, temperature: f64): void {
  const machine = shop.machine(index);
  for (let k = 0; k < shop.chains && position < machine.count; k++)
    tryChain(machine, position, temperature * allowance());
  for (let k = 0; k < shop.blocks && position < machine.count; k++)
    tryBlocks(machine, position, temperature * allowance());
  for (let k = 0; k < shop.crossings && position < machine.count; k++)
    tryCrossing(machine, position, temperature * allowance());
  for (let k = 0; k < shop.scans && position < machine.count; k++)
    scanChains(machine, position, temperature * allowance());
  shop.work += WORK_PER_TRY * (shop.chains + shop.blocks + shop.crossings);
  if (position >= machine.count) return;
  const chance = fraction();
  if (chance < shop.rebuilds) rebuild(machine, position, temperature);
  else if (chance < shop.rebuilds + shop.reinsertions) moveBlock(machine, position, temperature);
}

export function tryAtSeams(temperature: f64): void {
  for (let m = 0; m < shop.machineCount; m++) {
    const machine = shop.machine(m);
    for (let k = machine.frozen; k < machine.count; k++) {
      if (!isSeam(k > 0 ? machine.order[k - 1] : -1, machine.order[k])) continue;
      tryAround(m, k, temperature);
      if (k > 0) tryAround(m, k - 1, temperature);
    }
  }
  shop.work += 2 * shop.size;
}

export function donor(): usize {
  return changetype<usize>(shop.donor);
}

export function best(): usize {
  saveBest();
  return changetype<usize>(shop.best);
}

export function bestCost(): f64 {
  return shop.bestCost;
}

export function cost(): f64 {
  return shop.cost;
}

export function countOn(machine: i32): i32 {
  return shop.machine(machine).count;
}

export function takeWork(): f64 {
  const work = shop.work;
  shop.work = 0;
  return work;
}
