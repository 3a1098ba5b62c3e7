import { statusOf } from '../model/job-status.ts';
import { costBreakdown } from '../plans/analysis/cost-breakdown.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { gapLabel, gapWords, proofOf } from '../format/gap-words.ts';
import { countWords } from '../format/job-words.ts';
import { AROUND_THE_CLOCK, formatWorkingHours } from '../calendar/working-hours.ts';
import { edgeOfEnd } from '../calendar/working-time.ts';
import { METHOD_LABELS } from '../model/run.ts';
import type { Shift } from '../calendar/calendar.ts';
import { BREAKDOWN_ROW, drawAccumulation, drawBreakdown } from './cost-charts.ts';
import { lateTable } from './late-list.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE, LINE_HEIGHT, paginate, type Page, type ReportSource } from './page.ts';
import { HEADING_HEIGHT } from './table.ts';
import { wrapText } from './text-fit.ts';

export const TITLE = { fontSize: 18, lineHeight: 22.5 };
export const FIGURES_HEIGHT = 63;
export const SUBHEADING_HEIGHT = 30;
const GUTTER = 24;
const COST_COLUMN_SHARE = 0.39;
/** More than a page can hold. */
const MOST_LATE_JOBS = 30;

const OUTCOMES = { finished: '', stopped: ', stopped early', interrupted: ', interrupted' };

/** The manager's page, with as many of the late jobs as it has room for. */
export function summaryPage(
  late: readonly PlannedJob[],
  source: ReportSource,
): { page: Page; lateShown: number } {
  const { run, room, format, jobs } = source;
  const title = wrapText(source.scenarioName, room.width, TITLE.fontSize * 1.08, 2);
  const facts = describeRun(source).flatMap((fact) => wrapText(fact, room.width, FONT_SIZE, 3));
  const proof = wrapText(gapWords(proofOf(run.solution), format), room.width, FONT_SIZE);
  const height =
    room.height -
    title.length * TITLE.lineHeight -
    (facts.length + proof.length) * LINE_HEIGHT -
    FIGURES_HEIGHT -
    SUBHEADING_HEIGHT;

  const costWidth = room.width * COST_COLUMN_SHARE;
  const lateWidth = room.width - costWidth - GUTTER;
  const breakdownHeight = costBreakdown(run.solution.schedule).length * BREAKDOWN_ROW;
  const curveSize = { width: costWidth, height: height - breakdownHeight - SUBHEADING_HEIGHT };
  const table = lateTable(late.slice(0, MOST_LATE_JOBS), source, lateWidth);
  const [rows = []] = paginate(table.rows, height - HEADING_HEIGHT - 2 * LINE_HEIGHT);

  const draw = (): Markup => markup`
<h1>${lines(title)}</h1>
<p class="muted">${lines(facts)}</p>
${drawFigures(late, source)}
<p>${lines(proof)}</p>
<div class="columns">
<div style="width:${costWidth}pt">
<h3>What the cost is made of</h3>${drawBreakdown(source, costWidth)}
${jobs.length > 0 && markup`<h3>Cost over time</h3>${drawAccumulation(source, curveSize)}`}
</div>
<div style="width:${lateWidth}pt">
<h3>Late jobs</h3>${late.length > 0 ? table.draw(rows) : markup`<p>No job is late.</p>`}
${rows.length < late.length && markup`<p class="more">${describeRest(late.slice(rows.length), source)}</p>`}
</div>
</div>`;
  const page: Page = { section: 'summary', title: 'Production plan', subtitle: source.date, draw };
  return { page, lateShown: rows.length };
}

function describeRun({ run, format }: ReportSource): string[] {
  const held = run.input.jobs.filter((job) => statusOf(job) === 'on hold').map(({ id }) => id);
  const { calendar } = run.input;
  const method = METHOD_LABELS[run.settings?.method ?? 'manual'];
  return [
    `${run.name && `${run.name} · `}Method: ${method}${OUTCOMES[run.outcome]}`,
    calendar
      ? `Working hours: ${describeHours(calendar.shifts)} (${calendar.zone}). Lateness counts working time.`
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

function drawFigures(late: readonly PlannedJob[], { run, jobs, format }: ReportSource): Markup {
  const last = jobs.at(-1);
  const figures = [
    ['Total cost', format.money(run.solution.schedule.cost.total)],
    ['Gap to the best possible', gapLabel(proofOf(run.solution), format)],
    ['Late jobs', `${format.number(late.length)} of ${format.number(jobs.length)}`],
    ['Last job ends', last ? format.time(last.end, edgeOfEnd(last)) : '–'],
  ];
  return markup`<dl>${figures.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function describeRest(rest: readonly PlannedJob[], { format, sections }: ReportSource): string {
  const cost = format.money(rest.reduce((sum, job) => sum + job.cost.tardiness, 0));
  const where = sections.includes('late') ? ' See the next page.' : '';
  return `And ${countWords(rest.length, 'more late job', format)}, at a late cost of ${cost}.${where}`;
}

function lines(texts: readonly string[]): Markup[] {
  return texts.map((text, index) => markup`${index > 0 && markup`<br>`}${text}`);
}
