import type { Place, Tick } from '../format/time-axis.ts';
import { line, text } from './drawing.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE, type ReportSource } from './page.ts';
import { textWidth } from './text-fit.ts';
import type { Scale } from './time-scale.ts';

const TICK_SPACING = 50;
const OVERHANG = 8;

/** Upright lines at round times. Each label stands to the right of its line, at the heights given. */
export function drawTimeGrid(
  source: ReportSource,
  scale: Scale,
  heights: { top: number; bottom: number; label: number; day: number },
): Markup {
  const ticks = withRoom(candidateTicks(source, scale), 'label', scale);
  const firstOfDay = ticks.filter(({ day }, index) => day !== (ticks[index - 1]?.day ?? ''));
  const days = withRoom(firstOfDay.toReversed(), 'day', scale);
  return markup`${[
    ticks.map(({ at }) => line('grid', scale.x(at), heights.top, scale.x(at), heights.bottom)),
    ticks.map(({ at, label }) => text('muted', scale.x(at) + 2, heights.label, label)),
    days.map(({ at, day }) => text('', scale.x(at) + 2, heights.day, day)),
  ]}`;
}

/** The moments at which work resumes, which matter most, then round times, then the first day. */
function candidateTicks({ axis, format }: ReportSource, scale: Scale): Tick[] {
  const most = Math.max(2, (scale.magnification * (scale.right - scale.left)) / TICK_SPACING);
  const round = axis.ticks(scale.from, scale.to, most);
  const showsHours = round[0].day !== '';
  const tickAt = (at: Place): Tick => {
    const wallTime = format.workingTime?.clock.toWallTime(at) ?? at;
    const day = format.dates.shortDate(wallTime);
    return showsHours
      ? { at, label: format.dates.timeOfDay(wallTime), day }
      : { at, label: day, day: '' };
  };
  const firstDay = format.workingTime
    ? [{ ...tickAt(scale.from), ...(showsHours && { label: '' }) }]
    : [];
  const inWork = [...round, ...firstDay].filter(
    ({ at }) => !scale.folds.some(({ from, to }) => at >= from && at < to),
  );
  return [...scale.folds.map(({ to }) => tickAt(to)), ...inWork].filter(
    ({ at }) => at >= scale.from && at < scale.to,
  );
}

/** Keeps, in order of time, each tick whose words would not run into those of one before it in the list. */
function withRoom(ticks: readonly Tick[], words: 'label' | 'day', scale: Scale): Tick[] {
  const kept: { tick: Tick; left: number; right: number }[] = [];
  for (const tick of ticks) {
    const left = scale.x(tick.at);
    const right = left + textWidth(tick[words], FONT_SIZE) + 4;
    const isClear = kept.every((other) => other.right <= left || other.left >= right);
    if (isClear && right <= scale.right + OVERHANG) kept.push({ tick, left, right });
  }
  return kept.map(({ tick }) => tick).sort((a, b) => a.at - b.at);
}
