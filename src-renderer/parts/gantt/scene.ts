import { format as text } from 'echarts/core';
import { clamp } from '../../../src-core/base/clamp.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { Place, Tick } from '../../../src-core/format/time-axis.ts';
import { subtract, type Stretch } from '../../../src-core/calendar/stretches.ts';
import type { WorkingTime } from '../../../src-core/calendar/working-time.ts';
import { DAY } from '../../../src-core/calendar/wall-time.ts';
import type { Instant, Span } from '../../../src-core/calendar/plan-time.ts';
import type { Instance, Job } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { ThemeColours } from '../../state/window/theme-store.ts';
import type { Colouring } from './colouring.ts';
import type { GanttAxis } from './gantt-axis.ts';
import { punctualityOf } from './job-facts.ts';
import { FONT_SIZE, type Paint, type Pixels } from './shapes.ts';
import { lengthOf } from './time-range.ts';

const TICK_SPACING = 76;
/** Narrower days would turn the breaks into noise. */
const LEAST_DAY_WIDTH = 6;
/** Shapes are cut off this far outside the chart, so that their ends stay out of sight. */
const OVERHANG = 20;

export interface GanttRow {
  position: number;
  job: Job;
  planned: ScheduledJob;
}

export interface SceneSource {
  instance: Instance;
  axis: GanttAxis;
  format: Formatter;
  colours: ThemeColours;
  /** Without it, a bar's colour says whether the job is early or late. */
  colouring?: Colouring;
  range: Stretch;
  width: number;
  now: Instant;
}

/** What the machines' lanes and the rows share: one stretch of time, laid across the pixels. */
export interface Scene extends SceneSource {
  ticks: Tick[];
  /** Where no machine works. */
  breaks: Pixels[];
  /** After `within`: where others work, and this machine does not. */
  ownBreaks: Pixels[];
  /** Null in plain numbers, and where now is out of view. */
  nowX: number | null;
  x(place: Place): number;
  /** Null where the job has no due date. */
  dueX(job: Job): number | null;
  widthOf(caption: string): number;
  /** `ink` is for lettering on the bar. */
  barOf(job: ScheduledJob): { paint: Paint; line: string; ink: string };
  pixels(span: Span): Pixels;
  /** The parts of a stretch in which the machine works. */
  pieces(stretch: Pixels): Pixels[];
  /** The scene for a machine that works these hours. */
  within(hours: WorkingTime | null): Scene;
}

export function createScene(source: SceneSource): Scene {
  const { axis, format, range, width, now } = source;
  const { workingTime } = format;
  const scale = width / lengthOf(range);
  const x = (place: Place): number =>
    clamp((place - range.from) * scale, -OVERHANG, width + OVERHANG);
  const toPixels = ({ from, to }: Stretch): Pixels => ({ left: x(from), right: x(to) });
  const dates = { from: axis.instantAt(range.from), to: axis.instantAt(range.to) };
  const showsBreaks = workingTime && (DAY * width) / lengthOf(dates) >= LEAST_DAY_WIDTH;
  const pausesIn = (hours: WorkingTime | null): Stretch[] =>
    showsBreaks && hours ? hours.breaks(dates.from, dates.to) : [];
  const placed = (pause: Stretch): Pixels =>
    toPixels({ from: axis.placeOf(pause.from), to: axis.placeOf(pause.to) });
  const sharedPauses = pausesIn(workingTime);
  const breaks = sharedPauses.map(placed);
  // Among a board's many bars, one that is cut at a hidden break would pass for two jobs.
  const cutsBars = ({ left, right }: Pixels): boolean =>
    right > left || source.instance.machines.length <= 1;
  const sharedCuts = breaks.filter(cutsBars);

  const machineScenes = new Map<WorkingTime | null, Scene>();
  function within(hours: WorkingTime | null): Scene {
    if (hours === source.instance.workingTime) return scene;
    const known = machineScenes.get(hours);
    if (known) return known;
    const pauses = pausesIn(hours);
    const cutting = pauses.map(placed).filter(cutsBars);
    const own: Scene = {
      ...scene,
      ownBreaks: subtract(pauses, sharedPauses).map(placed),
      pieces: (stretch) => piecesBetween(cutting, stretch),
    };
    machineScenes.set(hours, own);
    return own;
  }

  function barOf(job: ScheduledJob): ReturnType<Scene['barOf']> {
    const { colours, colouring } = source;
    const { fill, ink } = colouring?.groupOf(job.key) ?? {
      fill: colours[punctualityOf(job)],
      ink: colours.surface,
    };
    // A group's colour may be that of the background.
    const stroke = colouring && colours.textMuted;
    return { paint: { fill, stroke, lineWidth: 0.75 }, line: stroke ?? fill, ink };
  }

  const scene: Scene = {
    ...source,
    ownBreaks: [],
    within,
    barOf,
    ticks: axis.ticks(range.from, range.to, Math.max(2, width / TICK_SPACING)),
    breaks,
    nowX: workingTime && now >= dates.from && now <= dates.to ? x(axis.placeOf(now)) : null,
    x,
    dueX({ due, dueAt }): number | null {
      if (due === null) return null;
      return x(dueAt === null ? axis.place(due, 'end') : axis.placeOf(dueAt));
    },
    widthOf: (caption) => text.getTextRect(caption, `${FONT_SIZE}px ${source.colours.font}`).width,
    pixels: (span) => toPixels(axis.stretch(span)),
    pieces: (stretch) => piecesBetween(sharedCuts, stretch),
  };
  return scene;
}

function piecesBetween(breaks: readonly Pixels[], { left, right }: Pixels): Pixels[] {
  const pauses = breaks.filter((pause) => pause.right > left && pause.left < right);
  if (pauses.length === 0) return [{ left, right }];
  return [left, ...pauses.map((pause) => pause.right)]
    .map((from, index) => ({ left: from, right: pauses.at(index)?.left ?? right }))
    .filter((piece) => piece.right > piece.left);
}
