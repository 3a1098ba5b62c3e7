import { gapOf, type SearchContext } from '../../tasks/findings.ts';
import { measured, type Task } from '../../tasks/task.ts';
import type { CompletionGuide } from './completion-guide.ts';
import type { Course } from './course.ts';
import { PrefixSearch } from './prefix-search.ts';

const WIDTHS = { first: 16, most: 2 ** 18 };
/** This stands for 100 to 200 MB. */
const MOST_PREFIXES = 1.2e7;
/** While the gap is above the first, a search that closes less of it than the second is the last. */
const STALL = { gap: 0.02, share: 0.02 };
/** The work for each unit of width falls to this share where only a few lengths still fill it. */
const SLOWING = 0.75;

/** Exact searches with one guide, each wider than the last. */
export class Widening {
  /** What the last of them proved by itself. */
  bound = -Infinity;
  private readonly context: SearchContext;
  private readonly guide: CompletionGuide;
  private readonly course: Course;
  private width = 0;
  private work = 0;
  private isSlowing = false;
  private hasStalled = false;

  constructor(context: SearchContext, guide: CompletionGuide, course: Course) {
    this.context = context;
    this.guide = guide;
    this.course = course;
  }

  /** Goes on from where it stopped, while the time allows and each search closes `leastShare` of the last one's gap. */
  *upTo(lastWidth = Infinity, leastShare = -Infinity): Task {
    const { context } = this;
    const { problem, best } = context;
    const widest = Math.min(lastWidth, WIDTHS.most, MOST_PREFIXES / problem.size);
    while (!this.hasStalled) {
      const width = Math.floor(Math.min(widest, this.nextWidth()));
      if (width < 1.5 * this.width) return;
      const [gap, before] = [gapOf(best), this.bound];
      const search = new PrefixSearch(context, this.guide, this.course, width);
      const work = yield* measured(search.run());
      this.isSlowing = work / width < (SLOWING * this.work) / this.width;
      this.work = work;
      this.bound = search.leastDropped;
      this.hasStalled = this.width > 0 && gap > STALL.gap && gapOf(best) > (1 - STALL.share) * gap;
      this.width = width;
      if (this.bound - before < leastShare * (best.cost - before) && before > -Infinity) return;
    }
  }

  /** A search that is cut off proves nothing, so the last one is as wide as the time allows. */
  private nextWidth(): number {
    if (this.width === 0) return WIDTHS.first;
    const affordable = (0.8 * this.context.remainingWork()) / this.work;
    if (affordable >= 16) return 4 * this.width;
    return this.width * affordable * (this.isSlowing ? Math.sqrt(Math.sqrt(affordable)) : 1);
  }
}
