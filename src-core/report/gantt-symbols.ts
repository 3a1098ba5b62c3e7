import { line, rectangle, symbol, text } from './drawing.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE } from './page.ts';
import { textWidth } from './text-fit.ts';

// Each thing on the chart has a shape or a shade of its own, so it reads without colour.

const BAR_HEIGHT = 8;
const LEAST_WIDTH = 0.8;

export function drawBar(
  from: number,
  to: number,
  y: number,
  isLate: boolean,
  height = BAR_HEIGHT,
): Markup {
  const width = Math.max(LEAST_WIDTH, to - from);
  return rectangle(isLate ? 'bar late' : 'bar', from, y - height / 2, width, height);
}

export function drawChangeover(from: number, to: number, y: number): Markup {
  const width = Math.max(LEAST_WIDTH, to - from);
  return rectangle('hollow', to - width, y - BAR_HEIGHT / 4, width, BAR_HEIGHT / 2);
}

export function drawDue(x: number, y: number): Markup {
  return symbol('solid', x, y, 'm-2.8-6.8h5.6l-2.5 4v7.6h-.6v-7.6z');
}

export function drawDueOffPage(x: number, y: number, side: 'before' | 'after'): Markup {
  return symbol('hollow', x, y, side === 'before' ? 'l5-3v6z' : 'l-5-3v6z');
}

/** A closing bracket, as on screen. */
export function drawLatestEnd(x: number, y: number): Markup {
  return symbol('solid latest', x, y, 'm-2.6-5.6h4v11.2h-4v-1.2h2.7v-8.8h-2.7z');
}

export function drawRelease(x: number, y: number): Markup {
  return line('window', x, y - 3, x, y + 3);
}

export function drawLock(x: number, y: number): Markup {
  return markup`${symbol('hollow', x, y, 'm-1.7 0v-2a1.7 1.7 0 0 1 3.4 0v2')}${symbol('solid', x, y, 'm-3-.8h6v4.6h-6z')}`;
}

export function drawLegend(
  y: number,
  has: {
    dues: boolean;
    breaks: boolean;
    changeovers: boolean;
    locks: boolean;
    latestEnds?: boolean;
  },
): Markup {
  const entries: [label: string, draw: (x: number) => Markup, isShown: boolean][] = [
    ['Job', (x): Markup => drawBar(x, x + 16, y, false), true],
    ['Late job', (x): Markup => drawBar(x, x + 16, y, true), true],
    [
      'Release to due date',
      (x): Markup =>
        markup`${drawRelease(x, y)}${line('window', x, y, x + 13, y)}${drawDue(x + 13, y)}`,
      has.dues,
    ],
    ['Due off this page', (x): Markup => drawDueOffPage(x + 16, y, 'after'), has.dues],
    ['Latest end', (x): Markup => drawLatestEnd(x + 14, y), !!has.latestEnds],
    ['Changeover', (x): Markup => drawChangeover(x, x + 16, y), has.changeovers],
    ['Locked', (x): Markup => drawLock(x + 13, y), has.locks],
    [
      'Non-working time, shortened',
      (x): Markup => rectangle('break key', x, y - 5, 16, 10),
      has.breaks,
    ],
  ];
  let next = 0;
  return markup`${entries.map(([label, draw, isShown]) => {
    if (!isShown) return null;
    const x = next;
    next += 30 + textWidth(label, FONT_SIZE);
    return [draw(x), text('muted', x + 20, y + 3, label)];
  })}`;
}
