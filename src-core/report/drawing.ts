import { markup, type Markup } from './markup.ts';
import type { Size } from './page.ts';

/** A vector picture whose unit is the point. `look` below is a class in the report's styles. */
export function drawing({ width, height }: Size, label: string, shapes: readonly Markup[]): Markup {
  return markup`<svg role="img" aria-label="${label}" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}">${shapes}</svg>`;
}

export function rectangle(
  look: string,
  x: number,
  y: number,
  width: number,
  height: number,
): Markup {
  return markup`<rect class="${look}" x="${x}" y="${y}" width="${width}" height="${height}"/>`;
}

export function line(look: string, x1: number, y1: number, x2: number, y2: number): Markup {
  return markup`<path class="${look}" d="M${x1} ${y1}L${x2} ${y2}"/>`;
}

/** `outline` is path data relative to the point given. */
export function symbol(look: string, x: number, y: number, outline: string): Markup {
  return markup`<path class="${look}" d="M${x} ${y}${outline}"/>`;
}

export function text(look: string, x: number, baseline: number, words: string): Markup {
  return markup`<text class="${look}" x="${x}" y="${baseline}">${words}</text>`;
}
