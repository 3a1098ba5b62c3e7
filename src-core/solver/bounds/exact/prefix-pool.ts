import type { Curve } from '../../timing/curve.ts';

const NONE = -1;
/** A stored curve begins with its start, value, family and length. */
const HEADER = 4;

/**
 * Beginnings of orders, all with the same number of jobs. Of two with the same jobs and the same
 * last family, one that is nowhere cheaper than the other is not kept.
 */
export class PrefixPool {
  count = 0;
  /** The prefix that each one extends, in the pool before, and the job it adds. */
  readonly parent: Int32Array;
  readonly job: Int32Array;
  /** No order that it stands for costs less. Infinity once another prefix has made it useless. */
  readonly bound: Float64Array;
  /** The multipliers of the jobs still to come. */
  readonly owed: Float64Array;
  readonly hash: Int32Array;
  /** One bit for each job, in `words` numbers for each prefix. */
  readonly members: Int32Array;
  readonly words: number;
  private readonly curveAt: Int32Array;
  private curves: Float64Array = new Float64Array(1024);
  private curvesUsed = 0;
  private readonly buckets: Int32Array;
  private readonly nextInBucket: Int32Array;

  constructor(capacity: number, jobs: number) {
    this.words = Math.ceil(jobs / 32);
    this.parent = new Int32Array(capacity);
    this.job = new Int32Array(capacity);
    this.bound = new Float64Array(capacity);
    this.owed = new Float64Array(capacity);
    this.hash = new Int32Array(capacity);
    this.members = new Int32Array(capacity * this.words);
    this.curveAt = new Int32Array(capacity);
    this.nextInBucket = new Int32Array(capacity);
    this.buckets = new Int32Array(2 << (32 - Math.clz32(capacity))).fill(NONE);
  }

  get isFull(): boolean {
    return this.count === this.parent.length;
  }

  clear(): void {
    for (let index = 0; index < this.count; index++)
      this.buckets[this.hash[index] & (this.buckets.length - 1)] = NONE;
    this.count = 0;
    this.curvesUsed = 0;
  }

  has(index: number, job: number): boolean {
    return (this.members[index * this.words + (job >> 5)] & (1 << job)) !== 0;
  }

  loadCurve(index: number, curve: Curve): void {
    const { curves } = this;
    const at = this.curveAt[index];
    curve.start = curves[at];
    curve.value = curves[at + 1];
    curve.family = curves[at + 2] | 0;
    curve.used = curves[at + 3] | 0;
    const pieces = curve.reserve(curve.used);
    for (let i = 0; i < curve.used; i++) pieces[i] = curves[at + HEADER + i];
  }

  /** Keeps the prefix that the caller has written at index `count`, with this curve, unless it is useless. */
  commit(curve: Curve): void {
    const index = this.count;
    const at = this.storeCurve(curve);
    const bucket = this.hash[index] & (this.buckets.length - 1);
    for (
      let other = this.buckets[bucket], previous = NONE;
      other !== NONE;
      other = this.nextInBucket[other]
    ) {
      if (this.areRivals(index, other, at)) {
        // The one that stays stands for both.
        const least = Math.min(this.bound[index], this.bound[other]);
        if (this.covers(this.curveAt[other], at)) {
          this.bound[other] = least;
          return;
        }
        if (this.covers(at, this.curveAt[other])) {
          this.bound[index] = least;
          this.bound[other] = Infinity;
          if (previous === NONE) this.buckets[bucket] = this.nextInBucket[other];
          else this.nextInBucket[previous] = this.nextInBucket[other];
          continue;
        }
      }
      previous = other;
    }
    this.register(at);
  }

  /** Keeps at most `most` prefixes, those of least bound, and returns the least bound it dropped. */
  keepBest(most: number): number {
    const count = this.count;
    const cutOff = count > most ? this.bound.slice(0, count).sort()[most] : Infinity;
    let ties = most;
    for (let index = 0; index < count; index++) if (this.bound[index] < cutOff) ties--;
    this.clear();
    for (let index = 0; index < count; index++) {
      const bound = this.bound[index];
      if (bound < cutOff || (bound === cutOff && bound < Infinity && ties-- > 0))
        this.moveDown(index);
    }
    return cutOff;
  }

  private moveDown(from: number): void {
    const { curves, members, words, count: to, curvesUsed: at } = this;
    this.parent[to] = this.parent[from];
    this.job[to] = this.job[from];
    this.bound[to] = this.bound[from];
    this.owed[to] = this.owed[from];
    this.hash[to] = this.hash[from];
    for (let word = 0; word < words; word++)
      members[to * words + word] = members[from * words + word];
    const source = this.curveAt[from];
    const length = HEADER + curves[source + 3];
    for (let i = 0; i < length; i++) curves[at + i] = curves[source + i];
    this.register(at);
  }

  private register(at: number): void {
    const index = this.count++;
    const bucket = this.hash[index] & (this.buckets.length - 1);
    this.curveAt[index] = at;
    this.curvesUsed = at + HEADER + (this.curves[at + 3] | 0);
    this.nextInBucket[index] = this.buckets[bucket];
    this.buckets[bucket] = index;
  }

  private storeCurve(curve: Curve): number {
    const at = this.curvesUsed;
    if (at + HEADER + curve.used > this.curves.length) {
      const grown = new Float64Array(Math.ceil(1.5 * (at + HEADER + curve.used)));
      grown.set(this.curves);
      this.curves = grown;
    }
    const { curves } = this;
    curves[at] = curve.start;
    curves[at + 1] = curve.value;
    curves[at + 2] = curve.family;
    curves[at + 3] = curve.used;
    for (let i = 0; i < curve.used; i++) curves[at + HEADER + i] = curve.pieces[i];
    return at;
  }

  private areRivals(index: number, other: number, at: number): boolean {
    const { members, words } = this;
    if (
      this.hash[other] !== this.hash[index] ||
      this.curves[this.curveAt[other] + 2] !== this.curves[at + 2]
    )
      return false;
    for (let word = 0; word < words; word++) {
      if (members[index * words + word] !== members[other * words + word]) return false;
    }
    return true;
  }

  /** Whether one curve is nowhere above another. Being convex, it need only pass under the other's corners. */
  private covers(low: number, high: number): boolean {
    const { curves } = this;
    if (curves[low] > curves[high]) return false;
    const lowEnd = low + HEADER + (curves[low + 3] | 0);
    const highEnd = high + HEADER + (curves[high + 3] | 0);
    let lowTime = curves[low];
    let lowValue = curves[low + 1];
    let time = curves[high];
    let value = curves[high + 1];
    for (let i = low + HEADER, j = high + HEADER; ; j += 2) {
      for (; i < lowEnd && curves[i] <= time; i += 2) {
        lowValue += curves[i + 1] * (curves[i] - lowTime);
        lowTime = curves[i];
      }
      if (lowValue + (i < lowEnd ? curves[i + 1] * (time - lowTime) : 0) > value) return false;
      if (j === highEnd) return true;
      value += curves[j + 1] * (curves[j] - time);
      time = curves[j];
    }
  }
}
