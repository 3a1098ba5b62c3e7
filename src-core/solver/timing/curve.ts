/**
 * A convex, piecewise linear cost over time: `value` at `start`, then pieces from left to right.
 *
 * A prefix curve gives the least cost of the first jobs of an order if they end by a time. It
 * begins at `start`, falls, and is flat after its last piece.
 *
 * A suffix curve gives the least cost of the last jobs if they start no sooner than a time. It is
 * flat before `start` and then rises; its last piece, if it has any, never ends.
 */
export class Curve {
  start = -Infinity;
  value = 0;
  /** The family at the open end: of a prefix's last job, or a suffix's first. */
  family = 0;
  /** How much of `pieces` is in use: twice their number. */
  used = 0;
  /** Each piece's end, then its slope. */
  pieces: Float64Array = new Float64Array(16);

  /** Makes this the curve of no jobs. A suffix takes the defaults. */
  clear(start = Infinity, family = 0): this {
    this.start = start;
    this.value = 0;
    this.family = family;
    this.used = 0;
    return this;
  }

  /** Makes room for `size` numbers. The contents are lost. */
  reserve(size: number): Float64Array {
    if (this.pieces.length < size) this.pieces = new Float64Array(2 * size);
    return this.pieces;
  }

  copy(source: Curve): void {
    const pieces = this.reserve(source.used);
    for (let i = 0; i < source.used; i++) pieces[i] = source.pieces[i];
    this.start = source.start;
    this.value = source.value;
    this.family = source.family;
    this.used = source.used;
  }
}

export function newCurves(count: number): Curve[] {
  return Array.from({ length: count }, () => new Curve().clear());
}

/** Makes a prefix curve begin no sooner than `from`, and stop falling at `to`. */
export function cutCurve(prefix: Curve, from: number, to: number): void {
  const { pieces, used } = prefix;
  let time = prefix.start;
  let out = 0;
  for (let i = 0; i < used && time < to; i += 2) {
    const end = pieces[i] < to ? pieces[i] : to;
    const slope = pieces[i + 1];
    if (time < from) prefix.value += slope * ((end < from ? end : from) - time);
    if (end > from && to > from) {
      pieces[out++] = end;
      pieces[out++] = slope;
    }
    time = end;
  }
  if (prefix.start < from) prefix.start = from;
  prefix.used = out;
}
