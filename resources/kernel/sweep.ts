// The inner loop of src-core/solver/bounds/network/network.ts, in AssemblyScript. That file says
// what rows and arcs mean, and lays out the memory. `npm run kernel` compiles this one.
//
// Each function exists for two types of value. A block is 128 bytes of either: eight vectors.

const BLOCK_BYTES: usize = 128;
const VECTOR_BYTES: usize = 16;
/** The first bytes of the memory hold the least offer for each cell of the block in hand. */
const OFFERS: usize = 0;

@unmanaged
class Arc {
  /** Where the source would hold the value for the reader's cell 0. */
  source!: usize;
  first!: i32;
  last!: i32;
  padding!: i32;
  cost!: f64;
}

@unmanaged
class Row {
  values!: usize;
  first!: i32;
  last!: i32;
  /** The arcs from `firstArc` to `loopArc` read only what is settled. */
  firstArc!: usize;
  loopArc!: usize;
  endArc!: usize;
  mayWait!: i32;
  padding!: i32;
  cost!: f64;
  earlyRate!: f64;
  earlyUntil!: f64;
  lateRate!: f64;
  lateFrom!: f64;
}

function cellsPerBlock<T>(): i32 {
  return <i32>(BLOCK_BYTES / sizeof<T>());
}

function lower<T>(least: v128, source: usize, cost: v128): v128 {
  return v128.pmin<T>(least, v128.add<T>(v128.load(source), cost));
}

function collectOffers<T extends number>(from: usize, to: usize, cell: i32): void {
  const last = cell + cellsPerBlock<T>() - 1;
  const none = v128.splat<T>(<T>Infinity);
  // Eight names and no array, so that they stay in registers.
  // prettier-ignore
  let a = none, b = none, c = none, d = none, e = none, f = none, g = none, h = none;
  for (let at = OFFERS; at < BLOCK_BYTES; at += VECTOR_BYTES) v128.store(at, none);

  for (let at = from; at < to; at += offsetof<Arc>()) {
    const arc = changetype<Arc>(at);
    if (arc.first > last || arc.last < cell) continue;
    const source = arc.source + cell * sizeof<T>();
    if (arc.first > cell || arc.last < last) {
      for (let k = max(arc.first, cell) - cell; k <= min(arc.last, last) - cell; k++) {
        const offer = <T>(load<T>(source + k * sizeof<T>()) + <T>arc.cost);
        if (offer < load<T>(OFFERS + k * sizeof<T>())) store<T>(OFFERS + k * sizeof<T>(), offer);
      }
      continue;
    }
    const cost = v128.splat<T>(<T>arc.cost);
    a = lower<T>(a, source, cost);
    b = lower<T>(b, source + 16, cost);
    c = lower<T>(c, source + 32, cost);
    d = lower<T>(d, source + 48, cost);
    e = lower<T>(e, source + 64, cost);
    f = lower<T>(f, source + 80, cost);
    g = lower<T>(g, source + 96, cost);
    h = lower<T>(h, source + 112, cost);
  }

  keepOffer<T>(0, a);
  keepOffer<T>(16, b);
  keepOffer<T>(32, c);
  keepOffer<T>(48, d);
  keepOffer<T>(64, e);
  keepOffer<T>(80, f);
  keepOffer<T>(96, g);
  keepOffer<T>(112, h);
}

function keepOffer<T>(at: usize, offer: v128): void {
  v128.store(OFFERS + at, v128.pmin<T>(v128.load(OFFERS + at), offer));
}

/** Prices one block of a row from some of its arcs. With `isAgain` it only lowers, and says whether it did. */
function settle<T extends number>(
  row: Row,
  from: usize,
  to: usize,
  cell: i32,
  isAgain: bool,
): bool {
  const count = cellsPerBlock<T>();
  if (row.last < cell || row.first >= cell + count) return false;
  collectOffers<T>(from, to, cell);
  const values = row.values + cell * sizeof<T>();
  if (row.mayWait) {
    let least = load<T>(values + BLOCK_BYTES);
    for (let k = count - 1; k >= 0; k--) {
      const offer = load<T>(OFFERS + k * sizeof<T>());
      least = select<T>(offer, least, offer < least);
      store<T>(OFFERS + k * sizeof<T>(), least);
    }
  }

  const zero = v128.splat<T>(<T>0);
  const cost = v128.splat<T>(<T>row.cost);
  const earlyRate = v128.splat<T>(<T>row.earlyRate);
  const lateRate = v128.splat<T>(<T>row.lateRate);
  const untilEarly = v128.splat<T>(<T>(row.earlyUntil - <f64>cell));
  const untilLate = v128.splat<T>(<T>(row.lateFrom - <f64>cell));
  const step = v128.splat<T>(<T>(VECTOR_BYTES / sizeof<T>()));
  let offset = sizeof<T>() == 4 ? f32x4(0, 1, 2, 3) : f64x2(0, 1);
  let lowered = zero;
  for (let at: usize = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
    const early = v128.mul<T>(earlyRate, v128.sub<T>(untilEarly, offset));
    const late = v128.mul<T>(lateRate, v128.sub<T>(offset, untilLate));
    const own = v128.add<T>(cost, v128.pmax<T>(v128.pmax<T>(zero, early), late));
    let value = v128.add<T>(v128.load(OFFERS + at), own);
    if (isAgain) {
      const before = v128.load(values + at);
      lowered = v128.or(lowered, v128.lt<T>(value, before));
      value = v128.pmin<T>(before, value);
    }
    v128.store(values + at, value);
    offset = v128.add<T>(offset, step);
  }
  return v128.any_true(lowered);
}

/** The rows from `rows` to `loop` are priced once, those up to `tail` until they rest, and those up to `end` once. */
function sweep<T extends number>(
  rows: usize,
  loop: usize,
  tail: usize,
  end: usize,
  fromBlock: i32,
  toBlock: i32,
): void {
  for (let block = fromBlock; block >= toBlock; block--) {
    const cell = block * cellsPerBlock<T>();
    for (let at = rows; at < tail; at += offsetof<Row>()) {
      const row = changetype<Row>(at);
      settle<T>(row, row.firstArc, row.loopArc, cell, false);
    }
    // It ends once every row has been tried since the last that fell.
    for (let at = loop, quiet: usize = 0; quiet < tail - loop;) {
      const row = changetype<Row>(at);
      if (settle<T>(row, row.loopArc, row.endArc, cell, true)) quiet = 0;
      else quiet += offsetof<Row>();
      at += offsetof<Row>();
      if (at == tail) at = loop;
    }
    for (let at = tail; at < end; at += offsetof<Row>()) {
      const row = changetype<Row>(at);
      settle<T>(row, row.firstArc, row.endArc, cell, false);
    }
  }
}

export function sweepSingle(
  rows: usize,
  loop: usize,
  tail: usize,
  end: usize,
  fromBlock: i32,
  toBlock: i32,
): void {
  sweep<f32>(rows, loop, tail, end, fromBlock, toBlock);
}

export function sweepDouble(
  rows: usize,
  loop: usize,
  tail: usize,
  end: usize,
  fromBlock: i32,
  toBlock: i32,
): void {
  sweep<f64>(rows, loop, tail, end, fromBlock, toBlock);
}
