// Changes a machine's order, and keeps its slots true.
import { higher, lower } from './compare';
import { earliestStart, endCost } from './rules';
import { copyInts, Ints, Machine, shop } from './shop';

export const WORK_PER_JOB: f64 = 6;
export const WORK_PER_RULED_JOB: f64 = 40;
/** A locked job's rate for ending late is far above this, and above what single precision holds. */
const HIGHEST_RATE: f64 = 3e38;

/** Puts `size` jobs in place of those at [a, b). */
export function replace(machine: Machine, a: i32, b: i32, jobs: Ints, size: i32): void {
  const order = machine.order;
  if (a + size != b) copyInts(order, b, machine.count, order, a + size);
  copyInts(jobs, 0, size, order, a);
  machine.count += a + size - b;
  retime(machine, a, a + size == b ? b : machine.count);
}

/** Only the jobs at [from, to) are new at their positions. */
export function retime(machine: Machine, from: i32, to: i32): void {
  const order = machine.order;
  const count = machine.count;
  const hasRules = machine.hasRules;
  const hasRuns = shop.hasRuns;
  // Past this, adding to the totals would let rounding build up.
  const isExact = costOf(machine) < F64.MAX_SAFE_INTEGER;
  let slot = machine.slot(from);
  let time = slot.freeAt;
  let total = slot.cost;
  let idle = slot.idle;
  let slopes = slot.slope;
  let lumps = slot.lumps;
  let earlyRates = slot.earlyRates;
  let family = slot.family;
  let run = from > 0 ? machine.runStart(from - 1) : 0;
  if (from > 0) machine.slot(run).runEnd = from;

  let k = from;
  for (; k < count; k++) {
    const index = order[k];
    const job = machine.job(index);
    const changeover = machine.changeover(family, job.family);
    const ready = time + changeover.time;
    const start = hasRules
      ? earliestStart(machine.index, index, ready)
      : higher(ready, job.release);
    run = select<i32>(run, k, (family == job.family) & hasRuns);
    time = start + job.duration;
    family = job.family;
    const lateness = time - job.due;
    let slope = select<f64>(job.lateRate, -job.earlyRate, lateness > 0);
    let cost = slope * lateness;
    if (slope > HIGHEST_RATE || !machine.isPaceKnown) slope = 0;
    if (hasRules) {
      cost = endCost(machine.index, index, time);
      lumps += higher(0, cost - slope * lateness);
    }
    slot.start = start;
    slot.release = job.release;
    slot.changeoverCost = changeover.cost;
    slot.runStart = run;
    machine.slot(run).runEnd = k + 1;
    machine.lateness[k] = <f32>lateness;
    machine.kink[k] = <f32>lower(HIGHEST_RATE, job.lateRate + job.earlyRate);
    machine.sinceRelease[k] = <f32>(start - job.release);
    shop.machineOf[index] = machine.index;
    shop.positionOf[index] = k;

    slot = machine.slot(k + 1);
    total += changeover.cost + cost;
    idle += start - ready;
    slopes += slope;
    // Past the change, the jobs from a run that starts when it did are timed as they were.
    if (
      k >= to &&
      time == slot.freeAt &&
      (k + 1 == count || slot.runStart == k + 1) &&
      isExact &&
      total < F64.MAX_SAFE_INTEGER
    ) {
      addToTotals(
        machine,
        ++k,
        total - slot.cost,
        idle - slot.idle,
        slopes - slot.slope,
        lumps - slot.lumps,
        earlyRates + job.earlyRate - slot.earlyRates,
      );
      break;
    }
    slot.freeAt = time;
    slot.cost = total;
    slot.idle = idle;
    slot.slope = slopes;
    slot.lumps = lumps;
    slot.earlyRates = earlyRates += job.earlyRate;
    slot.family = family;
  }
  shop.work += (hasRules ? WORK_PER_RULED_JOB : WORK_PER_JOB) * (k - from);
}

function addToTotals(
  machine: Machine,
  from: i32,
  cost: f64,
  idle: f64,
  slope: f64,
  lumps: f64,
  earlyRates: f64,
): void {
  if (cost == 0 && idle == 0 && slope == 0 && lumps == 0 && earlyRates == 0) return;
  for (let k = from; k <= machine.count; k++) {
    const slot = machine.slot(k);
    slot.cost += cost;
    slot.idle += idle;
    slot.slope += slope;
    slot.lumps += lumps;
    slot.earlyRates += earlyRates;
  }
  shop.work += 2 * (machine.count - from);
}

export function costOf(machine: Machine): f64 {
  return machine.slot(machine.count).cost;
}
