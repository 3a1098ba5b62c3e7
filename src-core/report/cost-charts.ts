import { accumulatedCost } from '../plans/analysis/accumulated-cost.ts';
import { costBreakdown } from '../plans/analysis/cost-breakdown.ts';
import { roundNumbers } from '../format/round-steps.ts';
import { COST_PART_LABELS } from '../model/schedule.ts';
import { drawing, line, rectangle, text } from './drawing.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE, type ReportSource, type Size } from './page.ts';
import { textWidth } from './text-fit.ts';
import { drawTimeGrid } from './time-grid.ts';
import { createScale } from './time-scale.ts';

export const BREAKDOWN_ROW = 18;
const LABEL_WIDTH = 66;
const SHARE_WIDTH = 38;

/** A labelled bar for each part of the cost, so it needs neither colour nor a legend. */
export function drawBreakdown({ run, format }: ReportSource, width: number): Markup {
  const shares = costBreakdown(run.solution.schedule);
  const amounts = shares.map(({ amount }) => amount);
  const money = format.moneyColumn(amounts);
  const amountEnd = width - SHARE_WIDTH;
  const amountWidth = Math.max(...amounts.map((amount) => textWidth(money(amount), FONT_SIZE)));
  const barRoom = amountEnd - amountWidth - LABEL_WIDTH - 8;
  const largest = Math.max(...amounts) || 1;

  const rows = shares.map(({ part, amount, share }, index) => {
    const top = index * BREAKDOWN_ROW;
    return [
      text('', 0, top + 12, COST_PART_LABELS[part]),
      rectangle(part, LABEL_WIDTH, top + 3, (barRoom * amount) / largest, 12),
      text('end', amountEnd, top + 12, money(amount)),
      text('end muted', width, top + 12, format.percent(share)),
    ];
  });
  return drawing(
    { width, height: shares.length * BREAKDOWN_ROW },
    'Parts of the cost',
    rows.flat(),
  );
}

export function drawAccumulation(source: ReportSource, size: Size): Markup {
  const { jobs, axis, format } = source;
  const points = accumulatedCost(jobs, axis);
  const last = points[points.length - 1];
  const levels = roundNumbers(0, last.cost.total, 4);
  const left =
    Math.max(...levels.map((level) => textWidth(format.shortMoney(level), FONT_SIZE))) + 4;
  const [top, bottom] = [6, size.height - 24];
  const y = (cost: number): number => bottom - ((bottom - top) * cost) / levels[levels.length - 1];
  const scale = createScale({ from: axis.stretch(jobs[0]).from, to: last.at }, left, size.width);
  const steps = points.map(({ at, cost }) => markup`H${scale.x(at)}V${y(cost.total)}`);

  return drawing(size, 'Cost accumulating over time', [
    markup`<path class="under-curve" d="M${left} ${bottom}${steps}V${bottom}Z"/>`,
    ...levels.flatMap((level) => [
      line('grid', left, y(level), size.width, y(level)),
      text('end muted', left - 4, y(level) + 3, format.shortMoney(level)),
    ]),
    drawTimeGrid(source, scale, { top, bottom: bottom + 3, label: bottom + 12, day: bottom + 22 }),
    markup`<path class="curve" d="M${left} ${bottom}${steps}"/>`,
  ]);
}
