/** Numbers kept for each piece. */
export const PIECE = 3;

/**
 * The least cost of the first jobs of an order if they end by a time, where that is not convex. It
 * is defined on whole times from `start`, never rises, may jump, and its last piece is flat and
 * endless. With no pieces, those jobs cannot run at all.
 *
 * A piece holds its value at its cheap end, so that a far due date costs the others no precision.
 */
export class BrokenLine {
  start = Infinity;
  /** How much of `pieces` is in use. */
  used = 0;
  /** Each piece's last time, its value then, and its slope. */
  pieces: Float64Array = new Float64Array(8 * PIECE);

  get least(): number {
    return this.used > 0 ? this.pieces[this.used - 2] : Infinity;
  }

  clear(start = Infinity): this {
    this.start = start;
    this.used = 0;
    return this;
  }

  /** Makes this the line of no jobs, on a machine that is free from `start`. */
  begin(start: number): this {
    this.clear(start).push(Infinity, 0, 0);
    return this;
  }

  /** Adds a piece, or lengthens the last one where it goes straight on. */
  push(last: number, value: number, slope: number): void {
    let at = this.used;
    if (at > 0 && this.pieces[at - 1] === slope) {
      const before = this.pieces[at - 2];
      const reached = slope === 0 ? before : before + slope * (last - this.pieces[at - PIECE]);
      if (Math.abs(reached - value) <= 2 * Number.EPSILON * before) at -= PIECE;
    }
    if (at === this.pieces.length) {
      const grown = new Float64Array(2 * at);
      grown.set(this.pieces);
      this.pieces = grown;
    }
    this.pieces[at] = last;
    this.pieces[at + 1] = value;
    this.pieces[at + 2] = slope;
    this.used = at + PIECE;
  }

  /** Becomes `source`, later by `delay` and dearer by `cost`, and cut off before `earliest`. */
  copy(source: BrokenLine, delay = 0, cost = 0, earliest = -Infinity): this {
    const from = source.pieces;
    this.clear(Math.max(source.start + delay, earliest));
    for (let i = 0; i < source.used; i += PIECE) {
      if (from[i] + delay >= earliest) this.push(from[i] + delay, from[i + 1] + cost, from[i + 2]);
    }
    return this;
  }

  /** Stops falling after `time`, as if no later end were allowed than that or the earliest. */
  flattenAfter(time: number): this {
    const { pieces } = this;
    const last = time > this.start ? time : this.start;
    if (this.used <= PIECE || last >= pieces[this.used - 2 * PIECE] + 1) return this;
    const at = this.pieceAt(last);
    const [value, slope] = [valueOn(pieces, at, last), pieces[at + 2]];
    this.used = at;
    this.push(last, value, slope);
    this.push(Infinity, value, 0);
    return this;
  }

  /** The index of the piece that holds `time`. */
  pieceAt(time: number): number {
    let at = 0;
    while (this.pieces[at] < time) at += PIECE;
    return at;
  }

  /** A copy that takes no more memory than it needs. */
  compact(): BrokenLine {
    return Object.assign(new BrokenLine(), this, { pieces: this.pieces.slice(0, this.used) });
  }

  /** Becomes the lower of two other lines at each time. */
  takeLower(first: BrokenLine, second: BrokenLine): this {
    const [early, late] = first.start <= second.start ? [first, second] : [second, first];
    if (late.used === 0) return this.copy(early);
    const [a, b] = [early.pieces, late.pieces];
    this.clear(early.start);

    let i = 0;
    for (; a[i] < late.start; i += PIECE) this.push(a[i], a[i + 1], a[i + 2]);
    if ((i > 0 ? a[i - PIECE] + 1 : early.start) < late.start)
      this.push(late.start - 1, valueOn(a, i, late.start - 1), a[i + 2]);

    for (let j = 0, from = late.start; ;) {
      const last = a[i] < b[j] ? a[i] : b[j];
      const [aLast, bLast] = [valueOn(a, i, last), valueOn(b, j, last)];
      const endsOnA = aLast <= bLast;
      // The line that ends higher may have begun lower, if it is the flatter one.
      const closing = endsOnA ? b[j + 2] - a[i + 2] : a[i + 2] - b[j + 2];
      if (closing > 0) {
        const crossing = last - Math.floor(Math.abs(aLast - bLast) / closing) - 1;
        if (crossing >= from && endsOnA) this.push(crossing, valueOn(b, j, crossing), b[j + 2]);
        else if (crossing >= from) this.push(crossing, valueOn(a, i, crossing), a[i + 2]);
      }
      this.push(last, endsOnA ? aLast : bLast, endsOnA ? a[i + 2] : b[j + 2]);
      if (last === Infinity) return this;
      if (a[i] === last) i += PIECE;
      if (b[j] === last) j += PIECE;
      from = last + 1;
    }
  }
}

/** The value at `time` of the straight line through the piece at index `at`. */
export function valueOn(pieces: Float64Array, at: number, time: number): number {
  const slope = pieces[at + 2];
  return slope === 0 ? pieces[at + 1] : pieces[at + 1] + slope * (time - pieces[at]);
}

/** The next whole time, also past 2⁵³, where a placeholder's date may lie. */
export function timeAfter(time: number): number {
  return time + 1 > time ? time + 1 : time + Math.abs(time) * Number.EPSILON;
}

/** The least cost of a prefix followed, `gap` later, by a suffix. See `LineBuilder.prepend`. */
export function joinLines(prefix: BrokenLine, suffix: BrokenLine, gap: number): number {
  if (prefix.used === 0 || suffix.used === 0 || prefix.start + gap > -suffix.start) return Infinity;
  const [a, b] = [prefix.pieces, suffix.pieces];
  let least = Infinity;
  for (let i = 0, from = prefix.start, j = suffix.pieceAt(-from - gap); j >= 0;) {
    const suffixEnd = -(j > 0 ? b[j - PIECE] + 1 : suffix.start) - gap;
    const last = a[i] < suffixEnd ? a[i] : suffixEnd;
    const cheapest = a[i + 2] < b[j + 2] ? last : from;
    const cost = valueOn(a, i, cheapest) + valueOn(b, j, -cheapest - gap);
    if (cost < least) least = cost;
    if (a[i] === Infinity) break;
    if (last === suffixEnd) j -= PIECE;
    if (last === a[i]) i += PIECE;
    from = last + 1;
  }
  return least;
}
