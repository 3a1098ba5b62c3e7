import type { Place, TimeAxis } from '../format/time-axis.ts';
import type { Stretch } from '../model/calendar/stretches.ts';
import { line, text } from './drawing.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE } from './page.ts';
import { textWidth } from './text-fit.ts';

/** A stretch of time laid across part of the page. */
export interface Scale extends Stretch {
  left: number;
  right: number;
  /** A place outside the stretch lies on its edge. */
  x(place: Place): number;
}

const TICK_SPACING = 58;

export function createScale({ from, to }: Stretch, left: number, right: number): Scale {
  const x = (place: Place): number =>
    left + (right - left) * Math.min(1, Math.max(0, (place - from) / (to - from || 1)));
  return { from, to, left, right, x };
}

/** Upright lines at round times. Each label stands to the right of its line, at the heights given. */
export function drawTimeGrid(
  axis: TimeAxis,
  scale: Scale,
  heights: { top: number; bottom: number; label: number; day: number },
): Markup {
  const most = Math.max(2, (scale.right - scale.left) / TICK_SPACING);
  const ticks = axis
    .ticks(scale.from, scale.to, most)
    .filter(({ at }) => at >= scale.from && at <= scale.to);

  let labelledUntil = -Infinity;
  let day = '';
  return markup`${ticks.map((tick) => {
    const x = scale.x(tick.at);
    const grid = line('grid', x, heights.top, x, heights.bottom);
    const newDay = tick.day === day ? '' : tick.day;
    const end = x + Math.max(textWidth(tick.label, FONT_SIZE), textWidth(newDay, FONT_SIZE));
    if (x < labelledUntil || end > scale.right + 8) return grid;
    labelledUntil = end;
    day = tick.day;
    return [
      grid,
      text('muted', x + 2, heights.label, tick.label),
      newDay !== '' && text('', x + 2, heights.day, newDay),
    ];
  })}`;
}
