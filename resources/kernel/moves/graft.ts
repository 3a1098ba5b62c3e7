// Crosses two orders: a stretch of time is run as the donor runs it.
import { retime } from './order';
import { putBack } from './reinsert';
import { Ints, shop } from './shop';

/** In `shop.positionOf`, until the order is timed again. */
const GRAFTED = -1;

/** From `shop.best` and `shop.donor`, between two shares of each machine's order. False where some job has found no place. */
export function graft(from: f64, to: f64): bool {
  const own = shop.best;
  const donor = shop.donor;
  noteNeighbours(own, shop.beforeInOwn);
  noteNeighbours(donor, shop.beforeInDonor);
  for (let m = 0, given = 0; m < shop.machineCount; m++) {
    const count = countFrom(donor, given);
    for (let k = firstOf(m, count, from); k < lastOf(count, to); k++)
      shop.positionOf[donor[given + k]] = GRAFTED;
    given += count + 1;
  }

  let displaced = 0;
  for (let m = 0, at = 0, given = 0; m < shop.machineCount; m++) {
    const machine = shop.machine(m);
    const count = countFrom(own, at);
    const donorCount = countFrom(donor, given);
    const first = firstOf(m, count, from);
    machine.count = 0;
    for (let k = 0; k <= count; k++) {
      if (k == first)
        for (let i = firstOf(m, donorCount, from); i < lastOf(donorCount, to); i++)
          machine.order[machine.count++] = donor[given + i];
      const job = own[at + k];
      if (k == count || shop.positionOf[job] == GRAFTED) continue;
      shop.machineOf[job] = m;
      if (k >= first && k < lastOf(count, to)) shop.otherBlock[displaced++] = job;
      else machine.order[machine.count++] = job;
    }
    at += count + 1;
    given += donorCount + 1;
  }
  for (let m = 0; m < shop.machineCount; m++) retime(shop.machine(m), 0, shop.machine(m).count);
  return putBack(displaced, Infinity, 0);
}

/** Whether this job follows the one before it, or none, in neither of the two orders. */
export function isSeam(before: i32, job: i32): bool {
  return before != shop.beforeInOwn[job] && before != shop.beforeInDonor[job];
}

/** How many jobs the machine has whose first is at this place in an order. */
export function countFrom(order: Ints, at: i32): i32 {
  let end = at;
  while (end < shop.size + shop.machineCount - 1 && order[end] >= 0) end++;
  return end - at;
}

function noteNeighbours(order: Ints, before: Ints): void {
  for (let k = 0; k < shop.size + shop.machineCount - 1; k++)
    if (order[k] >= 0) before[order[k]] = k > 0 ? order[k - 1] : -1;
}

function firstOf(machine: i32, count: i32, share: f64): i32 {
  return max(shop.machine(machine).frozen, <i32>(share * count));
}

function lastOf(count: i32, share: f64): i32 {
  return min(count, <i32>ceil<f64>(share * count));
}
