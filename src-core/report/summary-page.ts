import { detailColumns } from './detail-columns.ts';
import { changeoverPairs } from '../plans/analysis/changeover-pairs.ts';
import { hasMoney } from '../model/money.ts';
import { planFigures } from '../plans/analysis/plan-figures.ts';
import { figureText, figureWords } from '../plans/analysis/figure-words.ts';
import { goalLabel, latenessWords } from '../format/rule-words.ts';
import { statusOf } from '../model/job-status.ts';
import { costBreakdown } from '../plans/analysis/cost-breakdown.ts';
import { lateCost, type PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { gapWords, proofOf } from '../format/gap-words.ts';
import { countWords } from '../format/job-words.ts';
import { AROUND_THE_CLOCK, formatWorkingHours } from '../calendar/working-hours.ts';
import { METHOD_LABELS } from '../model/run.ts';
import type { Shift } from '../calendar/calendar.ts';
import { BREAKDOWN_ROW, drawAccumulation, drawBreakdown } from './cost-charts.ts';
import { lateTable } from './late-list.ts';
import { markup, type Markup } from './markup.ts';
import {
  type Size,
  FONT_SIZE,
  LINE_HEIGHT,
  paginate,
  type Page,
  type ReportSource,
} from './page.ts';
import { fitTable, type Column, HEADING_HEIGHT } from './table.ts';
import { wrapText } from './text-fit.ts';

export const TITLE = { fontSize: 18, lineHeight: 22.5 };
export const FIGURES_HEIGHT = 63;
export const SUBHEADING_HEIGHT = 30;
const GUTTER = 24;
const SIDE_COLUMN_SHARE = 0.39;
/** More than a page can hold. */
const MOST_ROWS = 30;

const OUTCOMES = { finished: '', stopped: ', stopped early', interrupted: ', interrupted' };

/** The manager's page, with as many of the late jobs as it has room for. */
export function summaryPage(
  late: readonly PlannedJob[],
  source: ReportSource,
): { page: Page; lateShown: number } {
  const { run, room, format } = source;
  const title = wrapText(source.scenarioName, room.width, TITLE.fontSize * 1.08, 2);
  const facts = describeRun(source).flatMap((fact) => wrapText(fact, room.width, FONT_SIZE, 3));
  const proof = wrapText(gapWords(proofOf(run), format), room.width, FONT_SIZE);
  const height =
    room.height -
    title.length * TITLE.lineHeight -
    (facts.length + proof.length) * LINE_HEIGHT -
    FIGURES_HEIGHT -
    SUBHEADING_HEIGHT;

  const side = sideColumn(source, { width: room.width * SIDE_COLUMN_SHARE, height });
  const lateWidth = side ? room.width * (1 - SIDE_COLUMN_SHARE) - GUTTER : room.width;
  const own = side ? [] : detailColumns(source.details);
  const table = lateTable(late.slice(0, MOST_ROWS), source, lateWidth, own);
  const [rows = []] = paginate(table.rows, height - HEADING_HEIGHT - 2 * LINE_HEIGHT);

  const draw = (): Markup => markup`
<h1>${lines(title)}</h1>
<p class="muted">${lines(facts)}</p>
${drawFigures(source)}
<p>${lines(proof)}</p>
<div class="columns">
${side && markup`<div style="width:${room.width * SIDE_COLUMN_SHARE}pt">${side}</div>`}
<div style="width:${lateWidth}pt">
<h3>Late jobs</h3>${late.length > 0 ? table.draw(rows) : markup`<p>No job is late.</p>`}
${rows.length < late.length && markup`<p class="more">${describeRest(late.slice(rows.length), source)}</p>`}
</div>
</div>`;
  const page: Page = { section: 'summary', title: 'Production plan', subtitle: source.date, draw };
  return { page, lateShown: rows.length };
}

/** The money, or with none the changeovers. False where there is neither. */
function sideColumn(source: ReportSource, { width, height }: Size): Markup | false {
  const { run, jobs, format } = source;
  const parts = hasMoney(run.input) ? costBreakdown(run.solution.schedule).length : 0;
  if (parts > 0) {
    const curveSize = { width, height: height - parts * BREAKDOWN_ROW - SUBHEADING_HEIGHT };
    return markup`<h3>What the cost is made of</h3>${drawBreakdown(source, width)}
<h3>Cost over time</h3>${drawAccumulation(source, curveSize)}`;
  }
  const pairs = changeoverPairs(source.instance, jobs);
  if (pairs.length === 0) return false;
  const columns: Column[] = [
    { heading: 'From', kind: 'name' },
    { heading: 'To', kind: 'name' },
    { heading: 'Times', kind: 'number' },
    { heading: 'In all', kind: 'number' },
  ];
  const cells = pairs.slice(0, MOST_ROWS).map(({ from, to, count, time }) => ({
    cells: [from, to, format.number(count), format.duration(time)],
  }));
  const table = fitTable(columns, cells, width);
  const [rows] = paginate(table.rows, height - HEADING_HEIGHT - 2 * LINE_HEIGHT);
  const rest = countWords(pairs.length - rows.length, 'more pair', format);
  return markup`<h3>Changeovers</h3>${table.draw(rows)}
${rows.length < pairs.length && markup`<p class="more">And ${rest}.</p>`}`;
}

function describeRun({ run, format }: ReportSource): string[] {
  const held = run.input.jobs.filter((job) => statusOf(job) === 'on hold').map(({ id }) => id);
  const { calendar, noPause } = run.input;
  const goal = goalLabel(run.input.goal ?? 'cost', hasMoney(run.input));
  const method = METHOD_LABELS[run.settings?.method ?? 'manual'];
  return [
    `${run.name && `${run.name} · `}Method: ${method}${OUTCOMES[run.outcome]} · Goal: ${goal}`,
    calendar
      ? `Working hours: ${describeHours(calendar.shifts)} (${calendar.zone}). ${latenessWords(run.input)}${noPause ? ' No job pauses.' : ''}`
      : '',
    held.length > 0
      ? `${countWords(held.length, 'job', format)} on hold, and not in this plan: ${held.join(', ')}`
      : '',
    run.note.trim() && `Note: ${run.note}`,
  ].filter(Boolean);
}

function describeHours(shifts: readonly Shift[]): string {
  const hours = formatWorkingHours(shifts);
  return hours === formatWorkingHours(AROUND_THE_CLOCK)
    ? 'around the clock'
    : hours || 'overtime only';
}

function drawFigures({ run, instance, format }: ReportSource): Markup {
  const { schedule } = run.solution;
  const figures = [
    ...(hasMoney(run.input) ? [['Total cost', format.money(schedule.cost.total)]] : []),
    ...figureWords(planFigures(instance, schedule), format).map((figure) => [
      figure.label,
      figureText(figure),
    ]),
  ];
  return markup`<dl>${figures.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function describeRest(
  rest: readonly PlannedJob[],
  { run, format, sections }: ReportSource,
): string {
  const cost = format.money(rest.reduce((sum, job) => sum + lateCost(job), 0));
  const price = hasMoney(run.input) ? `, at a late cost of ${cost}` : '';
  const where = sections.includes('late') ? ' See the next page.' : '';
  return `And ${countWords(rest.length, 'more late job', format)}${price}.${where}`;
}

function lines(texts: readonly string[]): Markup[] {
  return texts.map((text, index) => markup`${index > 0 && markup`<br>`}${text}`);
}
