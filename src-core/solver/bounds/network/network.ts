import type { Task } from '../../tasks/task.ts';
import { startKernel, type Sweep } from './kernel.ts';
import { stageRows, type Arc, type Row, type Stretch } from './rows.ts';

// These sizes and places are those of resources/kernel/sweep.ts.
export const BLOCK_BYTES = 128;
const ARC_BYTES = 24;
const ROW_BYTES = 72;
const ROW_COST = 32;

/** For one block. */
export const WORK = { row: 20, arc: 1.7, idleArc: 0.4, idleRow: 1, loopRounds: 4 };
const WORK_BETWEEN_PAUSES = 2e6;

export type Values = Float32Array | Float64Array;

/**
 * Cheapest paths through time, found backwards. No path is stored, so all the work is taking the
 * least of shifted arrays, and a vector unit does that several cells at a time.
 */
export class Network {
  readonly rows: readonly Row[];
  /** By `origins[row]` + cell, for the cells of the row's window and one more. */
  readonly values: Values;
  readonly origins: Int32Array;
  /** About what one `solve` takes. */
  readonly work: number;
  private readonly view: DataView;
  /** The cells in a block. */
  private readonly block: number;
  private readonly blocks: number;
  /** Where a row that is held writes instead. */
  private readonly spareOrigin: number;
  private readonly sweep: Sweep;
  private readonly marks: [rows: number, loop: number, tail: number, end: number];
  private readonly rowAddress: Int32Array;

  /** All values begin as infinite, and a row with no arcs keeps what is put in it. Doubles take twice as long. */
  constructor(rows: readonly Row[], isDouble: boolean) {
    const ValueArray = isDouble ? Float64Array : Float32Array;
    const block = BLOCK_BYTES / ValueArray.BYTES_PER_ELEMENT;
    const blockOf = (cell: number): number => Math.floor(cell / block);
    this.rows = rows;
    this.block = block;
    this.blocks = 1 + blockOf(rows.reduce((most, { window }) => Math.max(most, window[1]), 0));

    let count = 0;
    this.origins = Int32Array.from(rows, ({ window: [first, last] }) => {
      const origin = count - block * blockOf(first);
      // An odd number of blocks spreads the rows over the cache.
      count += block * ((blockOf(last) - blockOf(first) + 2) | 1);
      return origin;
    });
    this.spareOrigin = count;
    count += block * (this.blocks + 1);

    const arcCount = rows.reduce((sum, { arcs }) => sum + arcs.length, 0);
    const mark = (before: number): number => BLOCK_BYTES + ROW_BYTES * before;
    let arcsAt = mark(rows.length);
    const valuesAt = BLOCK_BYTES * Math.ceil((arcsAt + ARC_BYTES * arcCount) / BLOCK_BYTES);
    const kernel = startKernel(valuesAt + count * ValueArray.BYTES_PER_ELEMENT);
    this.sweep = isDouble ? kernel.sweepDouble : kernel.sweepSingle;
    this.values = new ValueArray(kernel.buffer, valuesAt, count).fill(Infinity);
    this.view = new DataView(kernel.buffer);

    const { head, loop, tail, isOpen } = stageRows(rows, block);
    this.marks = [mark(0), mark(head.length), mark(head.length + loop.length), mark(rows.length)];
    this.rowAddress = new Int32Array(rows.length);
    this.work = 0;
    for (const [place, row] of [...head, ...loop, ...tail].entries()) {
      const { arcs } = rows[row];
      const isLooped = place >= head.length && place < head.length + loop.length;
      const open = isLooped ? arcs.filter(isOpen) : [];
      const settled = isLooped ? arcs.filter((arc) => !isOpen(arc)) : arcs;
      this.rowAddress[row] = mark(place);
      this.writeRow(row, arcsAt, settled, open);
      arcsAt += ARC_BYTES * arcs.length;
      this.work +=
        this.workOn(row, settled) + (isLooped ? WORK.loopRounds * this.workOn(row, open) : 0);
    }
  }

  /** Those of the row's window. */
  valuesOf(row: number, origin = this.origins[row]): Values {
    const [first, last] = this.rows[row].window;
    return this.values.subarray(origin + first, origin + last + 1);
  }

  /** What the row adds in every cell. */
  setCost(row: number, cost: number): void {
    this.view.setFloat64(this.rowAddress[row] + ROW_COST, cost, true);
  }

  /** Until `release`, the row keeps its values, and what it would get goes to the array returned. */
  hold(row: number): Values {
    this.write(this.rowAddress[row], [this.addressOf(this.spareOrigin)]);
    return this.valuesOf(row, this.spareOrigin).fill(Infinity);
  }

  release(row: number): void {
    this.write(this.rowAddress[row], [this.addressOf(this.origins[row])]);
  }

  /** Prices at least the cells of this stretch, from the values that the later ones have now. */
  *solve([first, last]: Stretch = [0, Infinity]): Task {
    const step = Math.ceil((this.blocks * WORK_BETWEEN_PAUSES) / (this.work + 1));
    const lowest = Math.floor(first / this.block);
    const highest = Math.min(this.blocks - 1, Math.floor(last / this.block));
    for (let from = highest; from >= lowest; from -= step) {
      const to = Math.max(lowest, from - step + 1);
      this.sweep(...this.marks, from, to);
      yield (this.work * (from - to + 1)) / this.blocks;
    }
  }

  offer({ source, shift, cost, first, last }: Arc, cell: number): number {
    return cell < first || cell > last
      ? Infinity
      : this.values[this.origins[source] + cell + shift] + cost;
  }

  /** The rows on the cheapest path from a row's cell 0. */
  trace(start: number): number[] {
    const { rows, values, origins } = this;
    const path: number[] = [];
    for (let row = start, cell = 0; row >= 0;) {
      const { arcs, mayWait, window } = rows[row];
      const at = origins[row];
      while (mayWait && cell < window[1] && values[at + cell + 1] === values[at + cell]) cell++;
      path.push(row);
      let [least, shift] = [Infinity, 0];
      row = -1;
      for (const arc of arcs) {
        const offer = this.offer(arc, cell);
        if (offer < least) [least, row, shift] = [offer, arc.source, arc.shift];
      }
      cell += shift;
    }
    return path;
  }

  private writeRow(
    row: number,
    arcsAt: number,
    settled: readonly Arc[],
    open: readonly Arc[],
  ): void {
    const { arcs, window, mayWait = false, due } = this.rows[row];
    const [first, last] = arcs.length > 0 ? window : [0, -1];
    const arcMarks = [0, settled.length, arcs.length].map((count) => arcsAt + ARC_BYTES * count);
    this.write(
      this.rowAddress[row],
      [this.addressOf(this.origins[row]), first, last, ...arcMarks, Number(mayWait), 0],
      [0, due?.earlyRate ?? 0, due?.earlyUntil ?? 0, due?.lateRate ?? 0, due?.lateFrom ?? 0],
    );
    [...settled, ...open].forEach((arc, k) => {
      const source = this.addressOf(this.origins[arc.source] + arc.shift);
      this.write(arcsAt + ARC_BYTES * k, [source, arc.first, arc.last, 0], [arc.cost]);
    });
  }

  private workOn(row: number, arcs: readonly Arc[]): number {
    const blocksIn = (first: number, last: number): number => (last - first) / this.block + 1;
    const { window, arcs: all } = this.rows[row];
    const span = all.length > 0 ? blocksIn(...window) : 0;
    return arcs.reduce(
      (sum, { first, last }) => sum + WORK.idleArc * span + WORK.arc * blocksIn(first, last),
      WORK.row * span + WORK.idleRow * this.blocks,
    );
  }

  private addressOf(index: number): number {
    return this.values.byteOffset + index * this.values.BYTES_PER_ELEMENT;
  }

  private write(at: number, wholes: readonly number[], reals: readonly number[] = []): void {
    wholes.forEach((value, k) => this.view.setInt32(at + 4 * k, value, true));
    reals.forEach((value, k) => this.view.setFloat64(at + 4 * wholes.length + 8 * k, value, true));
  }
}
