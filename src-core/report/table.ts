import { markup, type Markup } from './markup.ts';
import { FONT_SIZE, LINE_HEIGHT } from './page.ts';
import { textWidth, wrapText } from './text-fit.ts';

export interface Column {
  heading: string;
  /** A `name` is the user's text: it takes the spare room, and is the first to wrap. */
  kind: 'name' | 'text' | 'number' | 'tick-box';
}

export interface Row {
  cells: string[];
  /** The column to print in bold. */
  stressed?: number;
  /** Lighter, for a row that belongs to the next one. */
  isAside?: boolean;
}

export interface FittedRow {
  height: number;
  draw(): Markup;
}

export interface Table {
  rows: FittedRow[];
  /** A row of text across all columns. `look` is a class in the report's styles. */
  banner(text: string, look: string): FittedRow;
  draw(rows: readonly FittedRow[]): Markup;
}

export const CELL_PADDING = { across: 4.5, down: 2.25 };
export const HEADING_HEIGHT = 18;
const BOLD_WIDENING = 1.08;
const LEAST_NAME_WIDTH = 60;

/** Sizes the columns to their text, and wraps what does not fit. Nothing is ever cut off. */
export function fitTable(columns: readonly Column[], rows: readonly Row[], width: number): Table {
  const sizeOf = (row: Row, index: number): number =>
    row.stressed === index ? FONT_SIZE * BOLD_WIDENING : FONT_SIZE;
  const natural = columns.map(({ heading }, index) =>
    rows.reduce(
      (widest, row) => Math.max(widest, textWidth(row.cells[index], sizeOf(row, index))),
      textWidth(heading, FONT_SIZE * BOLD_WIDENING),
    ),
  );
  const padding = 2 * CELL_PADDING.across;
  const widths = shareWidth(columns, natural, width - columns.length * padding);

  function fitRow(row: Row): FittedRow {
    const cells = row.cells.map((text, index) => wrapText(text, widths[index], sizeOf(row, index)));
    const height =
      Math.max(...cells.map((lines) => lines.length)) * LINE_HEIGHT + 2 * CELL_PADDING.down;
    const drawCell = (lines: string[], index: number): Markup => {
      const text = lines.map((line, number) => markup`${number > 0 && markup`<br>`}${line}`);
      return markup`<td class="${columns[index].kind}">${row.stressed === index ? markup`<b>${text}</b>` : text}</td>`;
    };
    return {
      height,
      draw: () =>
        markup`<tr${row.isAside === true && markup` class="aside"`}>${cells.map(drawCell)}</tr>\n`,
    };
  }

  function banner(text: string, look: string): FittedRow {
    const lines = wrapText(text, width - padding, FONT_SIZE * BOLD_WIDENING);
    const words = lines.map((line, number) => markup`${number > 0 && markup`<br>`}${line}`);
    return {
      height: lines.length * LINE_HEIGHT + 2 * CELL_PADDING.down,
      draw: () => markup`<tr class="${look}"><td colspan="${columns.length}">${words}</td></tr>\n`,
    };
  }

  const headings = columns.map(
    ({ heading, kind }, index) =>
      markup`<th scope="col" class="${kind}" style="width:${widths[index] + padding}pt">${heading}</th>`,
  );
  return {
    rows: rows.map(fitRow),
    banner,
    draw: (shown) =>
      markup`<table><thead><tr>${headings}</tr></thead><tbody>${shown.map((row) => row.draw())}</tbody></table>`,
  };
}

function shareWidth(columns: readonly Column[], natural: number[], room: number): number[] {
  const spare = room - sum(natural);
  if (spare >= 0) return natural.map((width) => width + spare / natural.length);
  const isName = (index: number): boolean => columns[index].kind === 'name';
  const names = natural.filter((_, index) => isName(index));
  const cap = capFor(names, sum(names) + spare);
  if (cap >= LEAST_NAME_WIDTH) {
    return natural.map((width, index) => (isName(index) ? Math.min(width, cap) : width));
  }
  const capForAll = capFor(natural, room);
  return natural.map((width) => Math.min(width, capForAll));
}

/** The width to which the widest must shrink, for all to fit the room. */
function capFor(widths: readonly number[], room: number): number {
  let left = room;
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = left / (widths.length - index);
    if (width > share) return share;
    left -= width;
  }
  return Infinity;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
