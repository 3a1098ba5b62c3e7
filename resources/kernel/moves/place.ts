// Finds where a block of jobs, which is on no machine, adds least.
import { higher } from './compare';
import { below, bits } from './random';
import { costOfDelay, slopeOfDelay } from './shift';
import { Machine, shop } from './shop';
import { beginAt, changeOfStretch, run } from './trial';

const WORK_PER_PLACE: f64 = 10;
/** On one machine. Thousands of jobs could otherwise keep the thread from pausing for seconds. */
const MOST_WORK: f64 = 2e6;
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

  // What it costs to delay the jobs from k on is convex in the delay, so its tangents are floors.
  // The one at the block's length is kept up as k goes down.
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
  const lastWork = shop.work + MOST_WORK;
  for (let known = count; k >= machine.frozen && shop.work < lastWork; k--) {
    // Another family's run is hardly ever worth cutting.
    if (k < count && machine.slot(k).family != head.family)
      k = max(machine.frozen, machine.runStart(k));
    const here = machine.slot(k);
    if (hasTangent && k < known) {
      atLength += costOfDelay(machine, k, known, <f32>length);
      slope += slopeOfDelay;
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
      const earlyRates = end.earlyRates - here.earlyRates;
      const atPresent = (delay - (end.idle - here.idle)) * (end.slope - here.slope);
      const tangent = atLength + slope * (delay - length) - delay * earlyRates;
      others = exit.cost - here.changeoverCost + higher(atPresent, tangent);
      // From here on it delays the others too much.
      if (atLength - length * earlyRates > least + MOST_DISCOUNT * temperature) break;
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
