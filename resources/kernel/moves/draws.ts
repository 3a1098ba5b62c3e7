// Draws an exchange around a given job, and makes it if it adds no more than `limit`.
import { isInTurn, tryOnOne, tryOnTwo, tryThreeCuts } from './exchange';
import { anyMachineFor, cheapAfter, relativeOf } from './kin';
import { below, bits } from './random';
import { Machine, shop } from './shop';

/** Blocks are one of these lengths, or a family's run, its head or its tail. */
const RUN = -1;
const HEAD = -2;
const TAIL = -3;
const ANY_LENGTH = -4;
// prettier-ignore
const FIRST_BLOCKS = memory.data<i32>([1, 1, 1, 1, 1, 1, 1, 2, 2, 3, ANY_LENGTH, RUN, RUN, RUN, HEAD, TAIL]);
const SECOND_BLOCKS = memory.data<i32>([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, RUN]);
const LONGEST_BLOCK = 13;
/** As in `distanceBands`. */
const BANDS = 64;

export function drawBlock(draw: i32): i32 {
  const kind: i32 = load<i32>(FIRST_BLOCKS + 4 * (draw & 15));
  if (kind > 0 || (kind != ANY_LENGTH && shop.hasRuns)) return kind;
  return kind == ANY_LENGTH || shop.familyCount > 1 ? 2 + below(LONGEST_BLOCK - 1) : 1;
}

export function blockStart(machine: Machine, position: i32, kind: i32): i32 {
  return select<i32>(machine.runStart(position), position, (kind == RUN) | (kind == HEAD));
}

export function blockEnd(machine: Machine, position: i32, kind: i32): i32 {
  const end = select<i32>(
    machine.runEnd(position),
    position + max(1, kind),
    (kind == RUN) | (kind == TAIL),
  );
  return min(machine.count, end);
}

/** Cuts the order in three places, chosen so that two of the three new changeovers are cheap ones. */
export function tryChain(machine: Machine, position: i32, limit: f64): void {
  const draw = bits();
  const x = select<i32>(machine.runEnd(position), position + 1, draw & 3);
  const next = cheapAfter(machine.order[x - 1], machine.slot(x).family);
  const other = shop.machine(shop.machineOf[next]);
  const y = cutBefore(other, next, draw >>> 2);
  const way = (draw >>> 4) & 7;
  let z: i32;
  if (way < 4 && y > 0) {
    const third = cheapAfter(other.order[y - 1], other.slot(y).family);
    if (shop.machineOf[third] != other.index) return;
    z = cutBefore(other, third, draw >>> 7);
  } else if (way < 7 || other != machine) {
    z = other.runEnd(y);
    for (let more = (draw >>> 9) & 255; more & 1 && z < other.count; more >>= 1)
      z = other.runEnd(z);
  } else {
    z = machine.runStart(x - 1);
    for (let more = (draw >>> 9) & 255; more & 1 && z > 0; more >>= 1) z = machine.runStart(z - 1);
  }
  if (other != machine) {
    const back = (draw >>> 17) & 1 && x < machine.count ? machine.runEnd(x) : x;
    if (z > y) tryOnTwo(machine, x, back, other, y, z, limit);
  } else if (isInTurn(x, y, z)) {
    tryThreeCuts(machine, x, y, z, limit);
  }
}

/** Mostly before the job's whole run. */
function cutBefore(machine: Machine, job: i32, draw: i32): i32 {
  const position = shop.positionOf[job];
  return select<i32>(machine.runStart(position), position, draw & 3);
}

/** Two machines trade what they run over about the same time, or all that is left. */
export function tryCrossing(machine: Machine, position: i32, limit: f64): void {
  const job = machine.order[position];
  const other = anyMachineFor(job);
  if (other == machine) return;
  const draw = bits();
  const b = draw & 1 ? machine.count : min(machine.count, position + 1 + ((draw >>> 1) & 7));
  const c = max(0, sameTimeOn(other, machine, position, job) - ((draw >>> 4) & 1));
  const d =
    b == machine.count ? other.count : sameTimeOn(other, machine, b, job) - ((draw >>> 5) & 1);
  if (d >= c) tryOnTwo(machine, position, b, other, c, d, limit);
}

/** A job's due dates tell how the two machines' own times differ. */
function sameTimeOn(other: Machine, machine: Machine, position: i32, job: i32): i32 {
  return other.positionAt(
    machine.slot(position).freeAt + other.job(job).due - machine.job(job).due,
  );
}

/** The other block lies near by, at about the same time on another machine, or beside a job of the same family. */
export function tryBlocks(machine: Machine, position: i32, limit: f64): void {
  const job = machine.order[position];
  // One draw is cut up into the two kinds of block, the kind of target, its side and its distance.
  const draw = bits();
  const first = drawBlock(draw);
  let second: i32 = load<i32>(SECOND_BLOCKS + 4 * ((draw >>> 4) & 15));
  if (!shop.hasRuns && second < 0) second = 1;
  if (first == RUN && second == 1) second = RUN;
  const a = blockStart(machine, position, first);
  const b = blockEnd(machine, position, first);

  const target = (draw >>> 8) & 7;
  const side = ((draw >>> 10) & 2) - 1;
  const band = (draw >>> 12) & (BANDS - 1);
  const within = <f64>((draw >>> 18) & 255) / 256;
  let other = machine;
  let c: i32;
  if (shop.hasRuns && target < 3) {
    const relative = relativeOf(job, machine.slot(position + 1).family, side * within * within);
    if (relative < 0) return;
    other = shop.machine(shop.machineOf[relative]);
    c = shop.positionOf[relative];
    if (second == RUN) second = 0;
    if (second == 0 && (band & 1) == 0) c = band & 2 ? other.runStart(c) : other.runEnd(c);
    else if (second == 0) c += (band >> 1) & 1;
  } else {
    const distances = shop.distances;
    const distance = <i32>(distances[band] + within * (distances[band + 1] - distances[band]));
    if (shop.machineCount > 1 && target & 1) other = anyMachineFor(job);
    if (other == machine) {
      c = select<i32>(b + distance - <i32>(second != 0), a - distance, side > 0);
    } else {
      const offset = (draw >>> 26) & 3 ? distance % 3 : distance;
      c = max(0, min(other.count, sameTimeOn(other, machine, position, job) + side * offset));
    }
    if (c < 0 || c > other.count) return;
    if ((first < 0 || second == RUN) && c < other.count) c = other.runStart(c);
  }
  const d = second != RUN ? c + second : c < other.count ? other.runEnd(c) : c;
  if (d > other.count) return;

  if (other != machine) tryOnTwo(machine, a, b, other, c, d, limit);
  else if (c > b || (c == b && c < d)) tryOnOne(machine, a, b, c, d, limit);
  else if (d <= a && c < a) {
    if (c == d) tryOnOne(machine, c, a, a, b, limit);
    else tryOnOne(machine, c, d, a, b, limit);
  }
}
