import './tooltip.css';

export type TooltipRow = readonly [label: string, value: string];

/** ECharts reads a string from a formatter as HTML. An element keeps the planner's text as text. */
export function tooltipContent(title: string, rows: readonly TooltipRow[]): HTMLElement {
  const list = document.createElement('dl');
  for (const [label, value] of rows) list.append(element('dt', label), element('dd', value));
  const content = document.createElement('div');
  content.className = 'chart-tooltip';
  content.role = 'tooltip';
  content.append(element('strong', title), list);
  return content;
}

function element(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}
