// What the kernel knows of a shop. src-core/solver/search/moves/lay-out.ts writes it.

export type Ints = StaticArray<i32>;
export type Singles = StaticArray<f32>;
export type Doubles = StaticArray<f64>;

@unmanaged
export class Job {
  release!: f64;
  due!: f64;
  duration!: f64;
  lateRate!: f64;
  earlyRate!: f64;
  family!: i32;
  isBarred!: i32;
}

@unmanaged
export class Changeover {
  time!: f64;
  cost!: f64;
}

/** A position in a machine's order. There is one more than there are jobs. */
@unmanaged
export class Slot {
  // The machine as the jobs before this position leave it, with running totals of them.
  freeAt!: f64;
  cost!: f64;
  idle!: f64;
  /** A shift changes their cost by at least this much for each step… */
  slope!: f64;
  /** …but for this part of it, which an earlier end may save at a stroke. */
  lumps!: f64;
  earlyRates!: f64;
  // The job at this position.
  start!: f64;
  release!: f64;
  changeoverCost!: f64;
  /** Of the job before. */
  family!: i32;
  runStart!: i32;
  /** Known only at the start of a run. */
  runEnd!: i32;
  padding!: i32;
}

@unmanaged
export class Machine {
  index!: i32;
  hasRules!: bool;
  /** False where a step of this machine's time need not be a step of lateness. */
  isPaceKnown!: bool;
  jobs!: usize;
  changeovers!: usize;
  slots!: usize;
  count!: i32;
  /** No position before this may change. */
  frozen!: i32;
  order!: Ints;
  // By position, for SIMD.
  lateness!: Singles;
  /** By how much the slope of the job's cost rises at its due date. */
  kink!: Singles;
  sinceRelease!: Singles;
  /** The order before a rebuild, and the first position that it has changed, or −1. */
  saved!: Ints;
  savedCount!: i32;
  changedFrom!: i32;

  @inline job(index: i32): Job {
    return changetype<Job>(this.jobs + index * offsetof<Job>());
  }

  @inline slot(position: i32): Slot {
    return changetype<Slot>(this.slots + position * offsetof<Slot>());
  }

  @inline changeover(from: i32, to: i32): Changeover {
    return changetype<Changeover>(
      this.changeovers + (from * shop.familyCount + to) * offsetof<Changeover>(),
    );
  }

  @inline runStart(position: i32): i32 {
    return this.slot(position).runStart;
  }

  @inline runEnd(position: i32): i32 {
    return this.slot(this.runStart(position)).runEnd;
  }

  /** The first position that is free at or after a time. */
  positionAt(time: f64): i32 {
    let low = 0;
    for (let span = this.count + 1; span > 1; span -= span >> 1)
      low += select<i32>(span >> 1, 0, this.slot(low + (span >> 1) - 1).freeAt < time);
    return low;
  }
}

/** Lists of numbers, end to end. */
@unmanaged
export class Lists {
  starts!: Ints;
  items!: Ints;

  @inline size(list: i32): i32 {
    return this.starts[list + 1] - this.starts[list];
  }

  @inline item(list: i32, index: i32): i32 {
    return this.items[this.starts[list] + index];
  }
}

@unmanaged
export class Shop {
  cost!: f64;
  bestCost!: f64;
  work!: f64;
  random!: u64;
  /** About what it costs to delay one late job by a step. */
  timePrice!: f64;
  size!: i32;
  familyCount!: i32;
  machineCount!: i32;
  hasRuns!: bool;
  hasBars!: bool;
  /** The order is the best so far, and has yet to be copied. */
  isAtBest!: bool;
  machines!: usize;
  /** All machines' jobs, with −1 between them. */
  best!: Ints;
  // By job.
  machineOf!: Ints;
  positionOf!: Ints;
  machinesFor!: Lists;
  rankInFamily!: Ints;
  dueShare!: Doubles;
  // By family: see `Kin`.
  members!: Lists;
  cheapFamilies!: Lists;
  // Tables to draw from.
  distances!: Doubles;
  allowances!: Doubles;
  discounts!: Doubles;
  // Room for the jobs on the move.
  block!: Ints;
  otherBlock!: Ints;
  turns!: Doubles;
  // For a graft: the other order, and which job each follows in either.
  donor!: Ints;
  beforeInOwn!: Ints;
  beforeInDonor!: Ints;
  // How many tries of each kind a position gets, and the chances of the last two.
  blocks!: i32;
  chains!: i32;
  scans!: i32;
  crossings!: i32;
  rebuilds!: f64;
  reinsertions!: f64;

  @inline machine(index: i32): Machine {
    return changetype<Machine>(this.machines + index * offsetof<Machine>());
  }
}

/** No state that outlasts a call is outside the memory, so a copy of that is all of it. */
export const shop = changetype<Shop>(memory.data(256, 8));

export function copyInts(from: Ints, start: i32, end: i32, to: Ints, at: i32): void {
  if (end - start > 8 || from === to)
    memory.copy(
      changetype<usize>(to) + 4 * at,
      changetype<usize>(from) + 4 * start,
      4 * (end - start),
    );
  else for (let k = start; k < end; k++) to[at + k - start] = from[k];
}
