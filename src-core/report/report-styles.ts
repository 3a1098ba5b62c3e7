import type { Paper } from './report-options.ts';
import { markup, type Markup } from './markup.ts';
import {
  FONT_SIZE,
  FOOTER_HEIGHT,
  HEADER_HEIGHT,
  LINE_HEIGHT,
  MARGIN,
  PAGE_SIZES,
} from './page.ts';
import { FIGURES_HEIGHT, SUBHEADING_HEIGHT, TITLE } from './summary-page.ts';
import { CELL_PADDING, HEADING_HEIGHT } from './table.ts';

export function reportStyles(paper: Paper): Markup {
  const { width, height } = PAGE_SIZES[paper];
  return markup`
@page { size: ${paper} landscape; margin: 0 }
*, ::after { box-sizing: border-box; margin: 0 }
html {
  color-scheme: only light; color: #111; background: #fff; print-color-adjust: exact;
  font: ${FONT_SIZE}pt/${LINE_HEIGHT}pt Arial, Helvetica, 'Liberation Sans', sans-serif;
  font-variant-ligatures: none; text-rendering: geometricPrecision; white-space: nowrap;
}
.page {
  display: flex; flex-direction: column; contain: strict; background: #fff;
  width: ${width}pt; height: ${height}pt; padding: ${MARGIN}pt;
}
.page + .page { break-before: page }
@media screen {
  html:has(.page + .page) { background: #dde1e8 }
  .page { margin: 0 auto; content-visibility: auto }
  .page + .page { margin-top: 12pt }
}
header, footer { display: flex; flex: none; justify-content: space-between }
header { height: ${HEADER_HEIGHT}pt; align-items: baseline; gap: 9pt }
header h2 { margin-right: auto }
.stamp { padding: 1.5pt 6pt; border: 1.125pt solid #111; border-radius: 2pt }
footer { height: ${FOOTER_HEIGHT}pt; align-items: end; color: #555 }
.content { position: relative; flex: 1; min-height: 0 }
h1 { font-size: ${TITLE.fontSize}pt; line-height: ${TITLE.lineHeight}pt; position: relative; top: -4pt }
h2 { font-size: 12pt; line-height: 15pt }
h3 { font-size: 10.5pt; height: ${SUBHEADING_HEIGHT}pt; padding-top: 15pt }
.muted { color: #555; fill: #555 }
.note { position: absolute; bottom: 0; color: #555 }
.lead { margin-bottom: ${LINE_HEIGHT}pt }
.more { margin-top: 6pt }
.columns { display: flex; justify-content: space-between }
dl { display: flex; gap: 9pt; height: ${FIGURES_HEIGHT}pt; padding: 10.5pt 0 9pt }
dl div { flex: auto; padding: 6pt 9pt; border: 0.75pt solid #999; border-radius: 3pt }
dt { color: #555 }
dd { font-size: 15pt; line-height: 19.5pt; font-weight: bold }

table { width: 100%; table-layout: fixed; border-spacing: 0 }
th, td { padding: ${CELL_PADDING.down}pt ${CELL_PADDING.across}pt; text-align: left; vertical-align: top }
th { height: ${HEADING_HEIGHT}pt; border-bottom: 0.75pt solid #111; vertical-align: middle }
td { padding-bottom: ${CELL_PADDING.down - 0.75}pt; border-bottom: 0.75pt solid #ccc }
.number { text-align: right }
.number + .name, .number + .text { padding-left: ${2 * CELL_PADDING.across}pt; padding-right: 0 }
.aside { color: #444; background: #f1f1f1; font-style: italic }
.shift td { font-weight: bold; background: #d9d9d9; border-bottom-color: #111 }
.exception td { font-weight: bold; font-style: italic; text-align: center }
th.tick-box { text-align: center }
td.tick-box::after { content: ''; display: block; width: 9pt; height: 9pt; margin: 0.75pt auto 0; border: 0.75pt solid #555 }

svg { display: block; overflow: visible; font-size: ${FONT_SIZE}px; fill: #111; stroke-width: 0.5 }
.middle { text-anchor: middle }
.reversed { fill: #fff }
.end { text-anchor: end }
.strong { font-weight: bold }
.grid { stroke: #ccc; stroke-width: 0.4 }
.rule { stroke: #111; stroke-width: 0.6 }
.break { fill: #ececec }
.key { stroke: #999 }
.bar { fill: #a9c8f0; stroke: #16335f }
.late { fill: #9a3800; stroke: #3d1600 }
.pause { stroke: #111; stroke-width: 1.4; stroke-dasharray: 1.4 1.4 }
.window { stroke: #555; stroke-width: 0.6 }
.hollow { fill: #fff; stroke: #111; stroke-width: 0.6; stroke-linejoin: round }
.solid { fill: #111; stroke: #fff; stroke-width: 0.8; paint-order: stroke }
.curve { fill: none; stroke: #16335f; stroke-width: 1.2; stroke-linejoin: round }
.under-curve { fill: #e5eefc }
.base { fill: #8b95a5 }
.speedup { fill: #e6a817 }
.tardiness { fill: #9a3800 }
.missed { fill: #7a2e12 }
.earliness { fill: #0069a8 }
.changeover { fill: #c777a5 }
`;
}
