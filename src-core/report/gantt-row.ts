import { changeoverSpan } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { gaps, type Stretch } from '../calendar/stretches.ts';
import type { Span } from '../calendar/plan-time.ts';
import { line } from './drawing.ts';
import {
  drawBar,
  drawChangeover,
  drawDue,
  drawDueOffPage,
  drawLatestEnd,
  drawRelease,
} from './gantt-symbols.ts';
import { markup, type Markup } from './markup.ts';
import type { ReportSource } from './page.ts';
import type { Scale } from './time-scale.ts';

const OFF_PAGE_GAP = 3;

/** The changeover and the job, each in as many pieces as its machine's `breaks` cut it into. */
export function drawWork(
  job: PlannedJob,
  y: number,
  { instance, axis }: ReportSource,
  scale: Scale,
  { breaks = scale.folds, height }: { breaks?: readonly Stretch[]; height?: number } = {},
): Markup {
  function pieces(span: Span, draw: (from: number, to: number) => Markup): Markup[] {
    const whole = axis.stretch(span);
    const shown = { from: Math.max(whole.from, scale.from), to: Math.min(whole.to, scale.to) };
    if (shown.to < shown.from) return [];
    const worked = shown.to > shown.from ? gaps(breaks, shown) : [shown];
    return worked.flatMap(({ from, to }, index) => [
      ...(index > 0 ? [line('pause', scale.x(worked[index - 1].to), y, scale.x(from), y)] : []),
      draw(scale.x(from), scale.x(to)),
    ]);
  }
  const changeover =
    job.changeoverTime > 0 &&
    pieces(changeoverSpan(instance, job), (from, to) => drawChangeover(from, to, y));
  return markup`${changeover}${pieces(job, (from, to) => drawBar(from, to, y, job.timeLate > 0, height))}`;
}

/** The work, over the window in which it was wanted. */
export function drawJob(
  planned: PlannedJob,
  y: number,
  source: ReportSource,
  scale: Scale,
): Markup {
  const { axis } = source;
  const release = axis.place(planned.job.release, 'start');
  const releaseMark = release >= scale.from && drawRelease(scale.x(release), y);
  const limit = drawLimit(planned, y, source, scale);
  if (planned.job.due === null)
    return markup`${releaseMark}${drawWork(planned, y, source, scale)}${limit}`;
  const due = planned.job.dueAt ?? axis.place(planned.job.due, 'end');
  const side = due < scale.from ? 'before' : due > scale.to ? 'after' : null;
  return markup`${[
    release < due && line('window', scale.x(release), y, scale.x(due), y),
    releaseMark,
    drawWork(planned, y, source, scale),
    side ? drawDueOffPage(scale.x(due), y, side) : drawDue(scale.x(due), y),
    limit,
  ]}`;
}

/** A latest end after the page's last moment stands at its edge, with the mark for what is off the page. */
function drawLimit(
  { job }: PlannedJob,
  y: number,
  { axis }: ReportSource,
  scale: Scale,
): Markup | null {
  if (job.latestEnd === Infinity) return null;
  const at = axis.place(job.latestEnd, 'end');
  const x = scale.x(at);
  return at > scale.to
    ? markup`${drawDueOffPage(x, y, 'after')}${drawLatestEnd(x + OFF_PAGE_GAP, y)}`
    : drawLatestEnd(x, y);
}
