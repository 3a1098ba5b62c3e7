// Prices an order that is put together from stretches of the present one, without changing it.
import { higher } from './compare';
import { WORK_PER_JOB, WORK_PER_RULED_JOB } from './order';
import { earliestStart, endCost } from './rules';
import { changeOfShift, meetsRelease } from './shift';
import { Ints, Machine, shop, Slot } from './shop';

// The machine, as the trial leaves it.
let time: f64 = 0;
let family: i32 = 0;

export function beginAt(machine: Machine, position: i32): void {
  time = machine.slot(position).freeAt;
  family = machine.slot(position).family;
}

/** Runs these jobs next, and returns their cost. It may stop once that is above `limit`. */
export function run(machine: Machine, jobs: Ints, from: i32, to: i32, limit: f64): f64 {
  let cost: f64 = 0;
  let k = from;
  for (; k < to && cost <= limit; k++) cost += runJob(machine, jobs[k]);
  shop.work += (machine.hasRules ? WORK_PER_RULED_JOB : WORK_PER_JOB) * (k - from);
  return cost;
}

function runJob(machine: Machine, index: i32): f64 {
  const job = machine.job(index);
  const changeover = machine.changeover(family, job.family);
  family = job.family;
  if (machine.hasRules) {
    time = earliestStart(machine.index, index, time + changeover.time) + job.duration;
    return changeover.cost + endCost(machine.index, index, time);
  }
  time = higher(time + changeover.time, job.release) + job.duration;
  const lateness = time - job.due;
  return changeover.cost + higher(job.lateRate * lateness, -job.earlyRate * lateness);
}

/** The least by which the cost of the jobs at [from, to) changes if they run next. The time is then a floor too. */
export function floorOfStretch(machine: Machine, from: i32, to: i32): f64 {
  if (from == to) return 0;
  const first = machine.slot(from);
  const second = machine.slot(from + 1);
  const last = machine.slot(to);
  const changeover = machine.changeover(family, second.family);
  const shift = higher(time + changeover.time, first.release) - first.start;
  const idle = last.idle - second.idle;
  let change = changeover.cost - first.changeoverCost;
  let least = shift;
  if (idle > 0 || machine.hasRules) {
    least = leastShift(machine, shift, idle);
    if (shift < 0) change -= last.lumps - first.lumps;
  }
  // A job that waits for its release cannot start sooner.
  time = last.freeAt + (idle > 0 && !machine.hasRules ? higher(0, least) : least);
  family = last.family;
  return change + least * (last.slope - first.slope);
}

/** The least that any job moves by, in a stretch with this much idle time. */
function leastShift(machine: Machine, shift: f64, idle: f64): f64 {
  if (shift >= 0) return higher(0, shift - idle);
  // A job that now fits before a pause gains all the time that it waited.
  return machine.hasRules ? shift - idle : shift;
}

/** By how much the cost of the jobs at [from, to) changes if they run next, or anything above `limit`. */
export function changeOfStretch(machine: Machine, from: i32, to: i32, limit: f64): f64 {
  const last = machine.slot(to);
  let change: f64 = 0;
  while (from < to) {
    const first = machine.slot(from);
    const second = machine.slot(from + 1);
    const changeover = machine.changeover(family, second.family);
    const shift = higher(time + changeover.time, first.release) - first.start;
    const idle = last.idle - second.idle;
    if (machine.isPaceKnown && (idle == 0 || shift > idle)) {
      const least = shift - idle;
      const floor =
        change +
        changeover.cost -
        first.changeoverCost +
        changeOfShift(machine, from, to, least) -
        (least < 0 ? last.lumps - first.lumps : 0);
      if (floor > limit) return floor;
      if (idle == 0 && !meetsRelease && !machine.hasRules) {
        time = last.freeAt + shift;
        family = last.family;
        return floor;
      }
    }

    // Job by job, up to one that waits or used to.
    let cost = first.cost + change;
    let k = from;
    let next: Slot;
    do {
      cost += runJob(machine, machine.order[k]);
      next = machine.slot(++k);
      change = cost - next.cost;
      const floor = change + floorOfShift(machine, next, last, time - next.freeAt);
      if (floor > limit) return floor;
      shop.work += machine.hasRules ? WORK_PER_RULED_JOB : 2 * WORK_PER_JOB;
    } while (k < to && time - next.freeAt == shift && shift != 0);
    if (time == next.freeAt) {
      beginAt(machine, to);
      break;
    }
    from = k;
  }
  return change;
}

function floorOfShift(machine: Machine, from: Slot, to: Slot, shift: f64): f64 {
  const change = leastShift(machine, shift, to.idle - from.idle) * (to.slope - from.slope);
  return shift < 0 ? change - (to.lumps - from.lumps) : change;
}
