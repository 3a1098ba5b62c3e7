import type { Place } from '../format/time-axis.ts';
import type { Stretch } from '../calendar/stretches.ts';

/** A stretch of time laid across part of the page. */
export interface Scale extends Stretch {
  left: number;
  right: number;
  /** The breaks, which are drawn narrower than they are. */
  folds: readonly Stretch[];
  /** How much wider working time is drawn for that. */
  magnification: number;
  /** A place outside the stretch lies on its edge. */
  x(place: Place): number;
}

/** As shares of the working time on the page. */
const WIDEST_FOLD = 0.016;
const WIDEST_OF_ALL_FOLDS = 0.25;

/** On one shift a day, unfolded nights and weekends would take three quarters of the paper. */
export function createScale(
  { from, to }: Stretch,
  left: number,
  right: number,
  folds: readonly Stretch[] = [],
): Scale {
  const work = folds.reduce((rest, fold) => rest - (fold.to - fold.from), to - from);
  const widest = work * Math.min(WIDEST_FOLD, WIDEST_OF_ALL_FOLDS / folds.length);
  const folded = (place: Place): number =>
    folds.reduce((length, fold) => {
      const passed = Math.max(0, Math.min(place, fold.to) - fold.from);
      return length - passed * Math.max(0, 1 - widest / (fold.to - fold.from));
    }, place - from);
  const whole = folded(to) || 1;
  const x = (place: Place): number =>
    left + ((right - left) * folded(Math.min(to, Math.max(from, place)))) / whole;
  return { from, to, left, right, folds, magnification: (to - from) / whole, x };
}
