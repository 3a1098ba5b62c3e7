/** A seeded generator (a Weyl sequence through a 32-bit mixer), the same on every machine. */
export class Random {
  private state: number;

  /** Different `stream`s of one seed are unrelated. */
  constructor(seed: number, stream = 0) {
    this.state = mix(mix(seed | 0) + Math.imul(stream, 0x632be5ab));
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mix(this.state);
  }

  /** In [0, 1). */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, count). */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  /** A whole number in [least, most]. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }
}

function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
  return value ^ (value >>> 15);
}
