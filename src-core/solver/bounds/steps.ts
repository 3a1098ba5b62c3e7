const MOMENTUM = 0.8;
const SIZE_MEMORY = 0.95;

/**
 * Turns subgradients into steps of about unit size, each coordinate on its own, as in Adam (Kingma
 * and Ba, 2015). Plain steps do badly here: a job can be repeated many times but skipped only once.
 */
export class Steps {
  private readonly direction: Float64Array;
  private readonly meanSquare: Float64Array;

  private readonly floor: number;

  /** `usualSize` is that of a subgradient far from the optimum. One well below it takes a shorter step. */
  constructor(coordinates: number, usualSize: number) {
    this.floor = 0.01 * usualSize * usualSize;
    this.direction = new Float64Array(coordinates);
    this.meanSquare = new Float64Array(coordinates).fill(usualSize * usualSize);
  }

  next(coordinate: number, subgradient: number): number {
    const { direction, meanSquare } = this;
    direction[coordinate] += (1 - MOMENTUM) * (subgradient - direction[coordinate]);
    meanSquare[coordinate] +=
      (1 - SIZE_MEMORY) * (subgradient * subgradient - meanSquare[coordinate]);
    return direction[coordinate] / Math.sqrt(meanSquare[coordinate] + this.floor);
  }
}

/** Goes through tents that overlap by half and cover `count` places. Each is 1 high at its peak, and nothing `width` places away. */
export function forEachTent(
  count: number,
  width: number,
  visit: (index: number, first: number, last: number, height: (place: number) => number) => void,
): void {
  for (let peak = 0; peak < count + width - 1; peak += width) {
    const height = (place: number): number => 1 - Math.abs(place - peak) / width;
    visit(
      peak / width,
      Math.max(0, peak - width + 1),
      Math.min(count - 1, peak + width - 1),
      height,
    );
  }
}
