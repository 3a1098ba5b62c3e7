import { clamp } from '../../../src-core/base/clamp.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { changeoverSpan, type Lane } from '../../../src-core/plans/analysis/lanes.ts';
import { drawLatestEnd, drawChangeover, drawLock } from './draw-row.ts';
import { drawBreaks } from './layer-option.ts';
import type { Scene } from './scene.ts';
import {
  box,
  caption,
  diamond,
  level,
  line,
  upright,
  type Pixels,
  type Point,
  type Shape,
} from './shapes.ts';
import { positionAtTime } from './slots.ts';

const NARROWEST_BAR = 4;
const BAR_HEIGHTS = { least: 16, most: 64 };
const TWO_LINES = 32;
const HATCH_SPACING = 9;

/** What the lanes know of their jobs, besides the times. */
export interface LaneJobs {
  byKey: ReadonlyMap<JobKey, Job>;
  selected: JobKey | undefined;
  /** For a bar too narrow for the job's name, the best first. */
  shortNames(job: ScheduledJob): string[];
  /** Given where no rows say which jobs are late or moved, or what they are. */
  notes?: { marked?: ReadonlySet<JobKey>; details(job: ScheduledJob): string };
}

interface Band {
  middle: number;
  height: number;
}

/** Jobs too thin to tell apart are drawn as one block, so the width bounds the work. */
export function drawLane(shared: Scene, lane: Lane, band: Band, known: LaneJobs): Shape[] {
  const scene = shared.within(lane.machine.workingTime);
  const { axis, range, instance } = scene;
  const { jobs } = lane;
  const bars = {
    middle: band.middle,
    height: clamp(band.height - 14, BAR_HEIGHTS.least, BAR_HEIGHTS.most),
  };
  const [from, to] = [axis.planTime(range.from), axis.planTime(range.to)];
  const thinnest = ((to - from) * NARROWEST_BAR) / scene.width;
  const shapes = [
    ...drawBreaks(scene, scene.ownBreaks, band.middle, band.height),
    ...drawNotYetFree(scene, lane, band),
  ];
  let position = positionAtTime(jobs, from);
  while (position < jobs.length && changeoverSpan(instance, jobs[position]).start <= to) {
    const next = Math.max(position + 1, positionAtTime(jobs, jobs[position].start + thinnest));
    const block = jobs.slice(position, next);
    shapes.push(...drawBlock(scene, block, bars, known), ...drawName(scene, block[0], bars, known));
    position = next;
  }
  const selected = jobs.find(({ key }) => key === known.selected);
  return selected ? [...shapes, ...drawSelection(scene, selected, bars, known)] : shapes;
}

function drawNotYetFree(scene: Scene, { freeFrom }: Lane, { middle, height }: Band): Shape[] {
  if (freeFrom === null) return [];
  const { colours } = scene;
  const right = Math.min(scene.width, scene.x(scene.axis.place(freeFrom, 'start')));
  if (right <= 0) return [];
  const [top, bottom] = [middle - height / 2, middle + height / 2];
  const shapes = [upright(right, top, bottom, { stroke: colours.textMuted })];
  for (let x = right - HATCH_SPACING; x > -height; x -= HATCH_SPACING) {
    const rise = Math.min(height, right - x);
    const slash: Point[] = [
      [x, bottom],
      [x + rise, bottom - rise],
    ];
    shapes.push(line(slash, { stroke: colours.borderStrong }));
  }
  const words = [`Free from ${scene.format.time(freeFrom, 'start')}`, 'Not free'].find(
    (text) => scene.widthOf(text) + 14 <= right,
  );
  const plate = { backgroundColor: colours.surface, padding: [2, 3], borderRadius: 3 };
  const lettering = { fill: colours.textMuted, fontFamily: colours.font, align: 'center' } as const;
  return words
    ? [...shapes, caption([right / 2, middle], words, { ...lettering, ...plate })]
    : shapes;
}

function drawBlock(
  scene: Scene,
  block: readonly ScheduledJob[],
  bars: Band,
  { byKey, notes }: LaneJobs,
): Shape[] {
  const { colours } = scene;
  const { middle, height } = bars;
  const [top, bottom] = [middle - height / 2, middle + height / 2];
  const [first, last] = [block[0], block[block.length - 1]];
  const bar = scene.pixels({ start: first.start, end: last.end });
  const { paint, line } = scene.barOf(block[block.length >> 1]);
  const pieces = scene.pieces(bar);
  // Outlines would be all there is to see of thin bars.
  const fitting = bar.right - bar.left > 2 * NARROWEST_BAR ? paint : { fill: paint.fill };
  const shapes = pieces.map((piece) => box(piece, middle, height, fitting));
  if (pieces.length > 1) shapes.unshift(level(bar, middle, { stroke: line, lineWidth: 2 }));
  if (bar.right - bar.left > 2 * NARROWEST_BAR) {
    // On a board, a campaign's outlines are too faint to count its jobs by.
    if (!paint.stroke || notes)
      shapes.push(upright(bar.left + 0.5, top, bottom, { stroke: colours.surface }));
    shapes.push(...drawChangeover(scene, first, middle, Math.min(20, height - 6)));
  }
  if (block.some(({ key }) => byKey.get(key)?.lock))
    shapes.push(drawLock(scene, bar, middle, height));
  if (notes && block.some(({ timeLate }) => timeLate > 0))
    shapes.push(drawLateFlag(scene, bar, top));
  if (block.some(({ key }) => notes?.marked?.has(key)))
    shapes.push(box(bar, bottom + 3, 2.5, { fill: colours.text }));
  return shapes;
}

function drawLateFlag({ colours }: Scene, { left, right }: Pixels, top: number): Shape {
  const size = Math.max(4, Math.min(9, right - left));
  const points: Point[] = [
    [right - size, top],
    [right, top],
    [right, top + size],
  ];
  return { type: 'polygon', shape: { points }, style: { fill: colours.text } };
}

function drawSelection(
  scene: Scene,
  job: ScheduledJob,
  { middle, height }: Band,
  { byKey, notes }: LaneJobs,
): Shape[] {
  const { colours } = scene;
  const { left, right } = scene.pixels(job);
  const outline = { stroke: colours.accent, lineWidth: 2 };
  const shapes = [box({ left: left - 2, right: right + 2 }, middle, height + 8, outline, 3)];
  const asked = notes && byKey.get(job.key);
  if (asked) shapes.push(...drawLatestEnd(scene, asked, middle, height + 8));
  const due = asked ? scene.dueX(asked) : null;
  if (due === null) return shapes;
  const at: Point = [due, middle - height / 2];
  return [...shapes, diamond(at, 5, { fill: colours.text, stroke: colours.surface })];
}

function drawName(
  scene: Scene,
  job: ScheduledJob,
  { middle, height }: Band,
  known: LaneJobs,
): Shape[] {
  const rooms = scene.pieces(scene.pixels(job)).map(({ left, right }) => {
    const x = Math.max(0, left);
    return { x, width: Math.min(right, scene.width) - x };
  });
  const room = rooms.sort((a, b) => b.width - a.width).at(0);
  if (!room || room.width < 2 * NARROWEST_BAR) return [];
  const fits = (text: string): boolean => text !== '' && scene.widthOf(text) + 4 <= room.width;
  const name = [job.id, job.id.split(' ')[0], ...known.shortNames(job)].find(fits);
  if (!name) return [];
  const details = height >= TWO_LINES ? (known.notes?.details(job) ?? '') : '';
  const second = [details, ...details.split(' · ')].find(fits);
  const lettering = {
    fill: scene.barOf(job).ink,
    fontFamily: scene.colours.font,
    align: 'center',
  } as const;
  const x = room.x + room.width / 2;
  return second
    ? [caption([x, middle - 7], name, lettering), caption([x, middle + 7], second, lettering)]
    : [caption([x, middle], name, lettering)];
}
