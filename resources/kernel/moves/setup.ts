// Lays out a shop in memory. Arrays come as addresses, which the host has had from `allocate`.
import { Doubles, Ints, Job, Lists, Machine, shop, Shop, Singles, Slot } from './shop';

const top = memory.data(8, 8);

/** Zeroed bytes, with room after them for a vector to overhang. */
export function allocate(bytes: usize): usize {
  const address = load<usize>(top);
  const end = (address + bytes + 31) & ~15;
  const lack = <i32>(end >> 16) + 1 - memory.size();
  if (lack > 0 && memory.grow(lack) < 0) unreachable();
  memory.fill(address, 0, end - address);
  store<usize>(top, end);
  return address;
}

export function bytesInUse(): usize {
  return load<usize>(top);
}

function ints(count: i32): Ints {
  return changetype<Ints>(allocate(4 * count));
}

function singles(count: i32): Singles {
  return changetype<Singles>(allocate(4 * count));
}

export function beginShop(size: i32, familyCount: i32, machineCount: i32, seed: u32): void {
  store<usize>(top, (__heap_base + 15) & ~15);
  memory.fill(changetype<usize>(shop), 0, offsetof<Shop>());
  shop.size = size;
  shop.familyCount = familyCount;
  shop.machineCount = machineCount;
  shop.random = seed;
  shop.machines = allocate(machineCount * offsetof<Machine>());
  shop.best = ints(size + machineCount);
  shop.machineOf = ints(size);
  shop.positionOf = ints(size);
  shop.block = ints(size);
  shop.beforeInOwn = ints(size);
  shop.beforeInDonor = ints(size);
  shop.donor = ints(size + machineCount);
  shop.otherBlock = ints(size);
  shop.turns = changetype<Doubles>(allocate(8 * size));
}

export function listsOf(starts: usize, items: usize): usize {
  const lists = changetype<Lists>(allocate(offsetof<Lists>()));
  lists.starts = changetype<Ints>(starts);
  lists.items = changetype<Ints>(items);
  return changetype<usize>(lists);
}

export function setKin(
  hasRuns: bool,
  machinesFor: usize,
  members: usize,
  cheapFamilies: usize,
  rankInFamily: usize,
  dueShare: usize,
  timePrice: f64,
): void {
  shop.hasRuns = hasRuns;
  shop.timePrice = timePrice;
  shop.machinesFor = changetype<Lists>(machinesFor);
  shop.members = changetype<Lists>(members);
  shop.cheapFamilies = changetype<Lists>(cheapFamilies);
  shop.rankInFamily = changetype<Ints>(rankInFamily);
  shop.dueShare = changetype<Doubles>(dueShare);
}

export function setDraws(distances: usize, allowances: usize, discounts: usize): void {
  shop.distances = changetype<Doubles>(distances);
  shop.allowances = changetype<Doubles>(allowances);
  shop.discounts = changetype<Doubles>(discounts);
}

export function setMix(
  blocks: i32,
  chains: i32,
  scans: i32,
  crossings: i32,
  rebuilds: f64,
  reinsertions: f64,
): void {
  shop.blocks = blocks;
  shop.chains = chains;
  shop.scans = scans;
  shop.crossings = crossings;
  shop.rebuilds = rebuilds;
  shop.reinsertions = reinsertions;
}

/** `changeovers` holds a time and a cost for each pair of families. */
export function setMachine(
  index: i32,
  start: f64,
  family: i32,
  changeovers: usize,
  hasRules: bool,
  isPaceKnown: bool,
  frozen: i32,
): void {
  const machine = shop.machine(index);
  const size = shop.size;
  machine.index = index;
  machine.frozen = frozen;
  machine.hasRules = hasRules;
  machine.isPaceKnown = isPaceKnown;
  machine.changeovers = changeovers;
  machine.jobs = allocate(size * offsetof<Job>());
  machine.slots = allocate((size + 1) * offsetof<Slot>());
  machine.order = ints(size);
  machine.saved = ints(size);
  machine.lateness = singles(size);
  machine.kink = singles(size);
  machine.sinceRelease = singles(size);
  machine.slot(0).freeAt = start;
  machine.slot(0).family = family;
}

export function setJob(
  machine: i32,
  index: i32,
  release: f64,
  due: f64,
  duration: f64,
  lateRate: f64,
  earlyRate: f64,
  family: i32,
  isBarred: bool,
): void {
  const job = shop.machine(machine).job(index);
  job.release = release;
  job.due = due;
  job.duration = duration;
  job.lateRate = lateRate;
  job.earlyRate = earlyRate;
  job.family = family;
  job.isBarred = isBarred;
  if (isBarred) shop.hasBars = true;
}
