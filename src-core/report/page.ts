import type { JobDetails } from '../format/job-details.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import type { Paper, ReportRequest, ReportSection } from './report-options.ts';
import type { Formatter } from '../format/formatter.ts';
import type { TimeAxis } from '../format/time-axis.ts';
import type { Instance } from '../model/instance.ts';
import type { ChosenLane } from './chosen-work.ts';
import type { Markup } from './markup.ts';
import { shorten } from './text-fit.ts';

/** All lengths in the report are in points. */
export interface Size {
  width: number;
  height: number;
}

/** Landscape, which leaves room for every column and for a long time axis. */
export const PAGE_SIZES: Record<Paper, Size> = {
  A4: { width: 841, height: 594 },
  Letter: { width: 792, height: 611 },
};
export const MARGIN = 34;
export const HEADER_HEIGHT = 28;
export const FOOTER_HEIGHT = 18;
export const FONT_SIZE = 8.5;
/** A whole number of CSS pixels, like every height that repeats, so no rounding adds up. */
export const LINE_HEIGHT = 10.5;

/** What every section works from. */
export interface ReportSource extends ReportRequest {
  instance: Instance;
  /** Of the whole plan. */
  jobs: PlannedJob[];
  lanes: ChosenLane[];
  /** False too where the scenario has no money figures. */
  showsCosts: boolean;
  details: JobDetails;
  format: Formatter;
  axis: TimeAxis;
  /** The run's date, as it is printed. */
  date: string;
  /** The room on a page between its header and its footer. */
  room: Size;
}

export interface Page {
  section: ReportSection;
  title: string;
  subtitle: string;
  /** Drawn on demand: a preview needs only a few of what may be hundreds. */
  draw(): Markup;
}

const MACHINE_IN_TITLE = { width: 170, fontSize: 13 };

/** A section's title on the pages of one machine. */
export function titleFor(title: string, { machine: { name } }: ChosenLane): string {
  return name
    ? `${title}: ${shorten(name, MACHINE_IN_TITLE.width, MACHINE_IN_TITLE.fontSize)}`
    : title;
}

/** Fills each page in turn. An item is never split, and every page gets at least one. */
export function paginate<Item extends { height: number }>(
  items: readonly Item[],
  height: number,
): Item[][] {
  const pages: Item[][] = [];
  let left = -Infinity;
  for (const item of items) {
    if (item.height > left) {
      pages.push([]);
      left = height;
    }
    pages[pages.length - 1].push(item);
    left -= item.height;
  }
  return pages;
}
