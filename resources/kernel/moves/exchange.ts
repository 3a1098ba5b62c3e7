// Two blocks of jobs change places, if that adds no more than `limit`.
import { addUp, saveBest } from './best';
import { replace } from './order';
import { copyInts, Machine, shop } from './shop';
import { beginAt, changeOfStretch, floorOfStretch, run } from './trial';

/** The jobs at [a, b) and at [c, d), where b ≤ c. */
export function tryOnOne(machine: Machine, a: i32, b: i32, c: i32, d: i32, limit: f64): bool {
  if (a < machine.frozen) return false;
  const count = machine.count;
  beginAt(machine, a);
  const advanced = floorOfStretch(machine, c, d);
  const middle = floorOfStretch(machine, b, c);
  const delayed = floorOfStretch(machine, a, b);
  const rest = floorOfStretch(machine, d, count);
  if (advanced + middle + delayed + rest > limit) return false;

  beginAt(machine, a);
  let change = changeOfStretch(machine, c, d, limit - (middle + delayed + rest));
  if (change + middle + delayed + rest > limit) return false;
  change += changeOfStretch(machine, b, c, limit - (change + delayed + rest));
  if (change + delayed + rest > limit) return false;
  change += changeOfStretch(machine, a, b, limit - (change + rest));
  if (change + rest > limit) return false;
  change += changeOfStretch(machine, d, count, limit - change);
  if (change > limit) return false;

  const order = machine.order;
  // Where it gains nothing, putting off sooner work only uses up slack that a late job might have had.
  if (change == 0 && machine.job(order[a]).due < machine.job(order[d > c ? c : c - 1]).due)
    return false;
  saveBest();
  copyInts(order, c, d, shop.block, 0);
  copyInts(order, b, c, shop.block, d - c);
  copyInts(order, a, b, shop.block, d - b);
  replace(machine, a, d, shop.block, d - a);
  addUp();
  return true;
}

/** Whether three cuts come in this sequence, going round. Only then can the job before each go on to the job after the next. */
export function isInTurn(x: i32, y: i32, z: i32): bool {
  return <i32>(x < y) + <i32>(y < z) + <i32>(z < x) == 2;
}

/** The two blocks between three cuts. */
export function tryThreeCuts(machine: Machine, x: i32, y: i32, z: i32, limit: f64): bool {
  const first = min(x, min(y, z));
  const last = max(x, max(y, z));
  const middle = x + y + z - first - last;
  return tryOnOne(machine, first, middle, middle, last, limit);
}

/** The jobs at [a, b) of one machine and at [c, d) of another. */
export function tryOnTwo(
  first: Machine,
  a: i32,
  b: i32,
  second: Machine,
  c: i32,
  d: i32,
  limit: f64,
): void {
  if (a < first.frozen || c < second.frozen) return;
  if (shop.hasBars && !(mayMove(first, a, b, second) && mayMove(second, c, d, first))) return;
  const floor = floorOfTaking(second, c, d, first, a, b);
  if (floor + floorOfTaking(first, a, b, second, c, d) > limit) return;
  const change = changeOfTaking(first, a, b, second, c, d, limit - floor);
  if (change + floor > limit) return;
  if (change + changeOfTaking(second, c, d, first, a, b, limit - change) > limit) return;

  saveBest();
  copyInts(first.order, a, b, shop.block, 0);
  copyInts(second.order, c, d, shop.otherBlock, 0);
  replace(first, a, b, shop.otherBlock, d - c);
  replace(second, c, d, shop.block, b - a);
  addUp();
}

function mayMove(source: Machine, from: i32, to: i32, target: Machine): bool {
  for (let k = from; k < to; k++) if (target.job(source.order[k]).isBarred) return false;
  return true;
}

/** Runs the jobs at [c, d) of `source` in place of those at [a, b), and returns the change in their cost. */
function take(machine: Machine, a: i32, b: i32, source: Machine, c: i32, d: i32): f64 {
  beginAt(machine, a);
  return run(machine, source.order, c, d, Infinity) - (machine.slot(b).cost - machine.slot(a).cost);
}

function floorOfTaking(machine: Machine, a: i32, b: i32, source: Machine, c: i32, d: i32): f64 {
  return take(machine, a, b, source, c, d) + floorOfStretch(machine, b, machine.count);
}

function changeOfTaking(
  machine: Machine,
  a: i32,
  b: i32,
  source: Machine,
  c: i32,
  d: i32,
  limit: f64,
): f64 {
  const change = take(machine, a, b, source, c, d);
  return change + changeOfStretch(machine, b, machine.count, limit - change);
}
