// Takes jobs out of the order, and puts them back wherever suits them best.
import { addUp, saveBest, totalCost } from './best';
import { blockEnd, blockStart, drawBlock } from './draws';
import { anyMachineFor } from './kin';
import { costOf, replace, retime } from './order';
import { findPlace, placeMachine, placePosition } from './place';
import { allowance, below, between, bits, fraction } from './random';
import { copyInts, Machine, shop } from './shop';

const MOST_REMOVED = 5;
/** A run goes whole, but one that is longer than this would take too long to put back. */
const LONGEST_RUN = 40;
/** In positions: how far from its first job a rebuild takes others. */
const SPREAD = 20;
/** A rebuild changes more than an exchange does, and puts each job back almost greedily. */
const REBUILD_HEAT: f64 = 2;
const PLACING_HEAT: f64 = 0.125;

/** How many jobs of `shop.otherBlock` a rebuild has taken out. */
let removed = 0;

/** Offers a block around this position every place, the cheaper ones more likely. */
export function moveBlock(machine: Machine, position: i32, temperature: f64): void {
  const kind = drawBlock(bits());
  const a = blockStart(machine, position, kind);
  const size = blockEnd(machine, position, kind) - a;
  if (a < machine.frozen) return;
  const before = costOf(machine);
  saveBest();
  copyInts(machine.order, a, a + size, shop.block, 0);
  replace(machine, a, a + size, shop.block, 0);
  const toStay = before - costOf(machine) - temperature * shop.discounts[bits() & 1023];
  if (findPlace(machine, size, toStay, temperature))
    replace(placeMachine, placePosition, placePosition, shop.block, size);
  else replace(machine, a, a, shop.block, size);
  addUp();
}

/**
 * Takes out several jobs around one, and puts them back one by one (ruin and recreate). This gets
 * over hills that no single move can, such as doing away with one run of a family.
 */
export function rebuild(machine: Machine, position: i32, temperature: f64): void {
  const limit = shop.cost + REBUILD_HEAT * temperature * allowance();
  saveBest();
  for (let m = 0; m < shop.machineCount; m++) shop.machine(m).changedFrom = -1;
  ruin(machine, position);
  if (!putBack(removed, limit, PLACING_HEAT * temperature) || totalCost() > limit) restore();
  addUp();
}

function ruin(home: Machine, position: i32): void {
  const job = home.order[position];
  const family = home.job(job).family;
  const time = home.slot(position).freeAt;
  const wanted = between(2, MOST_REMOVED);
  const kind = below(3);
  const takesRuns = kind == 0 && shop.familyCount > 1;
  removed = 0;

  for (let tries = 0; removed < wanted && tries < 2 * wanted; tries++) {
    const machine = tries == 0 ? home : anyMachineFor(job);
    const spread = tries == 0 ? 0 : machine != home && bits() & 1 ? 2 : SPREAD;
    const length = kind == 1 || takesRuns ? 1 : between(1, wanted - removed);
    let a =
      (tries == 0 ? position : machine.positionAt(time)) + between(-spread, spread) - below(length);
    // The family's next run is the likeliest to be worth joining or sharing out.
    if (takesRuns && tries == 1) {
      const step = a < position ? -1 : 1;
      while (a >= 0 && a < machine.count && machine.slot(a + 1).family != family) a += step;
    }
    if (a < 0 || a >= machine.count) continue;
    const b = takesRuns ? machine.runEnd(a) : min(machine.count, a + length);
    if (takesRuns) a = machine.runStart(a);
    if (a >= machine.frozen && b - a <= LONGEST_RUN) remove(machine, a, b);
  }
}

/** Puts the first `count` jobs of `shop.otherBlock` in the order. False once that cannot be done within `limit` for the whole shop. */
export function putBack(count: i32, limit: f64, temperature: f64): bool {
  drawTurns(count);
  for (; count > 0; count--) {
    const job = (shop.block[0] = takeNext(count));
    if (!findPlace(shop.machine(shop.machineOf[job]), 1, limit - totalCost(), temperature))
      return false;
    save(placeMachine, placePosition);
    replace(placeMachine, placePosition, placePosition, shop.block, 1);
  }
  return true;
}

/** The jobs go back by due date, by rate or by chance. */
function drawTurns(count: i32): void {
  const rule = below(4);
  for (let i = 0; i < count; i++) {
    const job = shop.machine(0).job(shop.otherBlock[i]);
    const chance = fraction();
    shop.turns[i] =
      rule == 0 ? job.due + chance : rule == 1 ? -job.lateRate * (1 + chance) : chance;
  }
}

function takeNext(count: i32): i32 {
  let first = 0;
  for (let i = 1; i < count; i++) if (shop.turns[i] < shop.turns[first]) first = i;
  const job = shop.otherBlock[first];
  shop.otherBlock[first] = shop.otherBlock[count - 1];
  shop.turns[first] = shop.turns[count - 1];
  return job;
}

function remove(machine: Machine, a: i32, b: i32): void {
  save(machine, a);
  copyInts(machine.order, a, b, shop.otherBlock, removed);
  removed += b - a;
  replace(machine, a, b, shop.block, 0);
}

function save(machine: Machine, from: i32): void {
  if (machine.changedFrom < 0) {
    copyInts(machine.order, 0, machine.count, machine.saved, 0);
    machine.savedCount = machine.count;
    machine.changedFrom = from;
  }
  machine.changedFrom = min(machine.changedFrom, from);
}

function restore(): void {
  for (let m = 0; m < shop.machineCount; m++) {
    const machine = shop.machine(m);
    if (machine.changedFrom < 0) continue;
    machine.count = machine.savedCount;
    copyInts(machine.saved, 0, machine.count, machine.order, 0);
    retime(machine, machine.changedFrom, machine.count);
  }
}
