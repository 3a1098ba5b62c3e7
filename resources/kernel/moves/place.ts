// Finds where a block of jobs, which is on no machine, adds least.
import { higher } from './order';
import { below, bits } from './random';
import { Machine, shop } from './shop';
import { beginAt, changeOfStretch, run } from './trial';

const WORK_PER_PLACE: f64 = 10;
/** In temperatures. One in fifty is higher. */
const MOST_DISCOUNT: f64 = 4;
/** A block looks at this many machines besides its own. */
const MOST_OTHER_MACHINES = 3;

/** What the last `findPlace` found. */
export let placeMachine: Machine = changetype<Machine>(0);
export let placePosition: i32 = 0;
/** What it adds there, less its discount. */
let least: f64 = 0;

/**
 * For the first `size` jobs of `shop.block`. Each place first gets a random discount, in proportion
 * to the temperature. False where none then adds less than `limit`.
 */
export function findPlace(home: Machine, size: i32, limit: f64, temperature: f64): bool {
  const job = shop.block[0];
  const choices = shop.machinesFor.size(job);
  const offset = below(choices);
  placePosition = -1;
  least = limit;
  searchMachine(home, size, temperature);
  for (let turn = 0; turn < min(MOST_OTHER_MACHINES + 1, choices); turn++) {
    const machine = shop.machine(shop.machinesFor.item(job, (offset + turn) % choices));
    let isOpen = machine != home;
    for (let i = 1; i < size && isOpen; i++) isOpen = !machine.job(shop.block[i]).isBarred;
    if (isOpen) searchMachine(machine, size, temperature);
  }
  return placePosition >= 0;
}

function searchMachine(machine: Machine, size: i32, temperature: f64): void {
  const block = shop.block;
  const count = machine.count;
  const head = machine.job(block[0]);
  let tail = head;
  let length = head.duration;
  let inner: f64 = 0;
  for (let i = 1; i < size; i++) {
    const job = machine.job(block[i]);
    const changeover = machine.changeover(tail.family, job.family);
    length += changeover.time + job.duration;
    inner += changeover.cost;
    tail = job;
  }

  // What it costs to delay the jobs from k on is convex in the delay. Its tangent at the block's length is kept as k goes down.
  const end = machine.slot(count);
  const hasTangent = machine.isPaceKnown && end.idle == 0;
  const lateRate = machine.isPaceKnown ? head.lateRate : 0;
  const seed = bits();
  // Past here the block's own lateness is too dear.
  const reach = least + MOST_DISCOUNT * temperature;
  let k = max(
    machine.frozen,
    lateRate > 0 ? machine.positionAt(head.due + reach / lateRate) : count,
  );
  let atLength: f64 = 0;
  let slope: f64 = 0;
  for (let known = count; k >= machine.frozen; k--) {
    // Another family's run is hardly ever worth cutting.
    if (k < count && machine.slot(k).family != head.family)
      k = max(machine.frozen, machine.runStart(k));
    const here = machine.slot(k);
    if (hasTangent && k < known) {
      atLength += costOfDelay(machine, k, known, <f32>length);
      slope += tangentSlope;
      known = k;
    }
    const entry = machine.changeover(here.family, head.family);
    const start = higher(here.freeAt + entry.time, head.release);
    const own = inner + entry.cost + lateRate * higher(0, start + head.duration - head.due);
    const discount = temperature * shop.discounts[(seed + k) & 1023];
    const most = least + discount;
    let others: f64 = 0;
    if (k < count) {
      const exit = machine.changeover(tail.family, machine.slot(k + 1).family);
      const delay = start + length + exit.time - here.start;
      const early = delay * (end.earlyRates - here.earlyRates);
      others =
        exit.cost -
        here.changeoverCost +
        higher(
          (delay - (end.idle - here.idle)) * (end.slope - here.slope),
          atLength + slope * (delay - length) - early,
        );
      // From here on it delays the others too much.
      if (
        atLength - length * (end.earlyRates - here.earlyRates) >
        least + MOST_DISCOUNT * temperature
      )
        break;
    }
    shop.work += WORK_PER_PLACE;
    if (own + others >= most) continue;
    beginAt(machine, k);
    let added = run(machine, block, 0, size, most - others);
    if (added + others >= most) continue;
    added += changeOfStretch(machine, k, count, most - added);
    if (added >= most) continue;
    placeMachine = machine;
    placePosition = k;
    least = added - discount;
  }
}

let tangentSlope: f64 = 0;

/** What a delay costs the jobs at [from, to) past their due dates. Leaves the rate at which that rises in `tangentSlope`. */
function costOfDelay(machine: Machine, from: i32, to: i32, delay: f32): f64 {
  const zero = f32x4.splat(0);
  const length = f32x4.splat(delay);
  let sum = zero;
  let slopes = zero;
  for (let k = from; k < to; k += 4) {
    const lateness = f32x4.add(v128.load(changetype<usize>(machine.lateness) + 4 * k), length);
    const counts = v128.and(
      i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(to - k)),
      f32x4.gt(lateness, zero),
    );
    // A lock is left to the exact price, or its rate would drown the others.
    const all = v128.load(changetype<usize>(machine.kink) + 4 * k);
    const kink = v128.and(v128.and(counts, f32x4.lt(all, f32x4.splat(1e38))), all);
    sum = f32x4.add(sum, f32x4.mul(kink, f32x4.pmin(lateness, length)));
    slopes = f32x4.add(slopes, kink);
  }
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  slopes = f32x4.add(slopes, f32x4.shuffle(slopes, slopes, 2, 3, 0, 1));
  tangentSlope = f32x4.extract_lane(slopes, 0) + f32x4.extract_lane(slopes, 1);
  return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
}
