import type { CalendarException } from '../calendar/calendar.ts';
import type { Stretch } from '../calendar/stretches.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import { calendarNotes } from './calendar-notes.ts';
import { rectangle, text } from './drawing.ts';
import type { Markup } from './markup.ts';
import { FONT_SIZE, type ReportSource } from './page.ts';
import { shorten } from './text-fit.ts';
import { drawTimeGrid } from './time-grid.ts';
import { createScale, type Scale } from './time-scale.ts';

// What the pages of all machines' lanes share with those of one machine's jobs.

export const AXIS_HEIGHT = 24;
/** The legend, and under it a line for the holidays. */
export const LEGEND_HEIGHT = 32;
export const LEGEND_MIDDLE = 13;
/** Of a page's stretch of time, left free on each side. */
const TIME_MARGIN = 0.02;
/** With more on a page, breaks are too thin to see and are left out. */
const MOST_BREAKS = 150;

export function breaksOf(hours: WorkingTime | null, { from, to }: Stretch): Stretch[] {
  const breaks = hours?.breaks(from, to) ?? [];
  return breaks.length > MOST_BREAKS ? [] : breaks;
}

/** Folds the breaks in these working hours. */
export function scaleFor(
  { from, to }: Stretch,
  hours: WorkingTime | null,
  left: number,
  right: number,
): Scale {
  const work = (hours ? hours.toPlanTime(to) - hours.toPlanTime(from) : to - from) || 1;
  const margin = work * (hours?.unitLength ?? 1) * TIME_MARGIN;
  const shown = { from: from - margin, to: to + margin };
  return createScale(shown, left, right, breaksOf(hours, shown));
}

export function drawBreaks(
  breaks: readonly Stretch[],
  { x }: Scale,
  top: number,
  bottom: number,
): Markup[] {
  return breaks.map(({ from, to }) =>
    rectangle('break', x(from), top, x(to) - x(from), bottom - top),
  );
}

export function drawAxis(source: ReportSource, scale: Scale, bottom: number): Markup {
  return drawTimeGrid(source, scale, {
    top: AXIS_HEIGHT - 10,
    bottom,
    label: AXIS_HEIGHT - 4,
    day: 9,
  });
}

/** Names the holidays and other exceptions on the page, under its legend. */
export function drawExceptions(
  exceptions: readonly CalendarException[],
  { format, room }: ReportSource,
  scale: Scale,
  bottom: number,
): Markup[] {
  const words = calendarNotes(exceptions, scale, format)
    .map((note) => note.text)
    .join(' · ');
  return words
    ? [text('', 0, bottom + LEGEND_HEIGHT - 3, shorten(words, room.width, FONT_SIZE))]
    : [];
}
