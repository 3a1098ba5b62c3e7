import { Random } from '../../base/random.ts';

/** A sequence of pieces, named by its root. */
export type Pieces = number;
export const NO_PIECES: Pieces = 0;

/**
 * The pieces of a cost curve in a treap, so that cutting it or tilting a part takes O(log n)
 * where a list takes O(n). After a split, the two parts are in `left` and `right`.
 */
export class SlopeTree {
  left: Pieces = NO_PIECES;
  right: Pieces = NO_PIECES;
  private count = 0;
  private readonly random = new Random(0);
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  private readonly priority: Int32Array;
  private readonly length: Float64Array;
  private readonly span: Float64Array;
  private readonly slope: Float64Array;
  /** Slope still to be added to a node's children. */
  private readonly pending: Float64Array;

  constructor(capacity: number) {
    const size = capacity + 1;
    this.before = new Int32Array(size);
    this.after = new Int32Array(size);
    this.priority = new Int32Array(size);
    this.length = new Float64Array(size);
    this.span = new Float64Array(size);
    this.slope = new Float64Array(size);
    this.pending = new Float64Array(size);
  }

  piece(length: number, slope: number): Pieces {
    if (length <= 0) return NO_PIECES;
    const node = ++this.count;
    this.priority[node] = this.random.bits();
    this.length[node] = this.span[node] = length;
    this.slope[node] = slope;
    return node;
  }

  lengthOf(pieces: Pieces): number {
    return this.span[pieces];
  }

  tilt(pieces: Pieces, slope: number): Pieces {
    this.slope[pieces] += slope;
    this.pending[pieces] += slope;
    return pieces;
  }

  concat(first: Pieces, second: Pieces): Pieces {
    if (first === NO_PIECES || second === NO_PIECES) return first + second;
    if (this.priority[first] > this.priority[second]) {
      this.pushDown(first);
      return this.link(first, this.before[first], this.concat(this.after[first], second));
    }
    this.pushDown(second);
    return this.link(second, this.concat(first, this.before[second]), this.after[second]);
  }

  /** The left part gets the pieces whose slope is below `slope`. */
  splitAtSlope(node: Pieces, slope: number): void {
    if (node === NO_PIECES) {
      this.left = this.right = NO_PIECES;
      return;
    }
    this.pushDown(node);
    if (this.slope[node] < slope) {
      this.splitAtSlope(this.after[node], slope);
      this.left = this.link(node, this.before[node], this.left);
    } else {
      this.splitAtSlope(this.before[node], slope);
      this.right = this.link(node, this.right, this.after[node]);
    }
  }

  /** The left part gets the first `length` of time. A piece that straddles it is cut in two. */
  splitAtLength(node: Pieces, length: number): void {
    if (length <= 0 || length >= this.span[node]) {
      this.left = length <= 0 ? NO_PIECES : node;
      this.right = node - this.left;
      return;
    }
    this.pushDown(node);
    const within = length - this.span[this.before[node]];
    if (within <= 0) {
      this.splitAtLength(this.before[node], length);
      this.right = this.link(node, this.right, this.after[node]);
    } else if (within >= this.length[node]) {
      this.splitAtLength(this.after[node], within - this.length[node]);
      this.left = this.link(node, this.before[node], this.left);
    } else {
      this.right = this.concat(
        this.piece(this.length[node] - within, this.slope[node]),
        this.after[node],
      );
      this.length[node] = within;
      this.left = this.link(node, this.before[node], NO_PIECES);
    }
  }

  private pushDown(node: Pieces): void {
    this.tilt(this.before[node], this.pending[node]);
    this.tilt(this.after[node], this.pending[node]);
    this.pending[node] = 0;
  }

  private link(node: Pieces, before: Pieces, after: Pieces): Pieces {
    this.before[node] = before;
    this.after[node] = after;
    this.span[node] = this.span[before] + this.length[node] + this.span[after];
    return node;
  }
}
