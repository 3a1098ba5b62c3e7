export const NO_JOB = -1;

/**
 * For each slot (a cell and a family class), the two cheapest paths onward that begin with
 * different jobs. Whichever job came before, one of the two does not repeat it.
 */
export class PathLabels {
  readonly best: Float64Array;
  readonly second: Float64Array;
  readonly bestJob: Int32Array;
  readonly secondJob: Int32Array;

  constructor(slots: number) {
    this.best = new Float64Array(slots);
    this.second = new Float64Array(slots);
    this.bestJob = new Int32Array(slots);
    this.secondJob = new Int32Array(slots);
  }

  /** `value` is what the empty path is worth. */
  reset(value: number): void {
    this.best.fill(value);
    this.second.fill(value);
    this.bestJob.fill(NO_JOB);
    this.secondJob.fill(NO_JOB);
  }

  copy(source: PathLabels): void {
    this.best.set(source.best);
    this.second.set(source.second);
    this.bestJob.set(source.bestJob);
    this.secondJob.set(source.secondJob);
  }

  valueAfter(slot: number, job: number): number {
    return this.bestJob[slot] === job ? this.second[slot] : this.best[slot];
  }

  jobAfter(slot: number, job: number): number {
    return this.bestJob[slot] === job ? this.secondJob[slot] : this.bestJob[slot];
  }

  offer(slot: number, value: number, job: number): void {
    if (value >= this.second[slot]) return;
    if (value < this.best[slot]) {
      if (this.bestJob[slot] !== job) {
        this.second[slot] = this.best[slot];
        this.secondJob[slot] = this.bestJob[slot];
      }
      this.best[slot] = value;
      this.bestJob[slot] = job;
    } else if (this.bestJob[slot] !== job) {
      this.second[slot] = value;
      this.secondJob[slot] = job;
    }
  }

  offerBoth(slot: number, source: PathLabels, from: number, extra: number): void {
    this.offer(slot, source.best[from] + extra, source.bestJob[from]);
    this.offer(slot, source.second[from] + extra, source.secondJob[from]);
  }
}
