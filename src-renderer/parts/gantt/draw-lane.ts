import { firstIndex } from '../../../src-core/calendar/stretches.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { drawChangeover, drawLock } from './draw-row.ts';
import type { Scene } from './scene.ts';
import { box, caption, level, upright, type Shape } from './shapes.ts';
import { clamp } from './time-range.ts';

export const AXIS_HEIGHT = 32;
export const LANE_HEIGHT = 34;
const MIDDLE = AXIS_HEIGHT + LANE_HEIGHT / 2;
const BAR_HEIGHT = 20;
const NARROWEST_BAR = 4;

/** The first position whose job ends after this time, or the number of jobs. */
export function positionAtTime(jobs: readonly ScheduledJob[], time: number): number {
  return firstIndex(jobs.length, (position) => jobs[position].end > time);
}

export function drawAxis(scene: Scene): Shape[] {
  const { colours, range, nowX } = scene;
  const [upper, lower] = [9, AXIS_HEIGHT - 9];
  const lettering = { fill: colours.textMuted, fontFamily: colours.font };
  // The flag for now takes the upper line where that is free, and otherwise a time's place.
  const flagY = scene.ticks.some(({ day }) => day !== '') ? lower : upper;
  const ticks = scene.ticks.filter(({ at }) => at >= range.from);

  const labels = ticks.flatMap(({ at, label, day }, index) => {
    const x = scene.x(at) + 4;
    const end = x + scene.widthOf(label);
    const isUnderFlag = nowX !== null && flagY === lower && x < nowX + 18 && end > nowX - 18;
    const beginsDay = day !== '' && day !== ticks[index - 1]?.day;
    const dayLettering = { ...lettering, fill: colours.text, fontWeight: 600 };
    return [
      end < scene.width && !isUnderFlag && caption([x, lower], label, lettering),
      beginsDay && x + scene.widthOf(day) < scene.width && caption([x, upper], day, dayLettering),
    ].filter((shape) => shape !== false);
  });
  if (nowX === null) return labels;
  const flag = { backgroundColor: colours.accent, padding: [2, 4], borderRadius: 3 };
  const onFlag = { ...lettering, ...flag, fill: colours.onAccent, align: 'center' } as const;
  const halfFlag = scene.widthOf('Now') / 2 + flag.padding[1];
  const flagX = clamp(nowX, halfFlag, scene.width - halfFlag);
  return [...labels, caption([flagX, flagY], 'Now', onFlag)];
}

/** Jobs too thin to tell apart are drawn as one block, so the width bounds the work. */
export function drawLane(
  scene: Scene,
  jobs: readonly ScheduledJob[],
  jobsByKey: ReadonlyMap<JobKey, Job>,
  selected: ScheduledJob | undefined,
): Shape[] {
  const { axis, range, colours } = scene;
  const [from, to] = [axis.planTime(range.from), axis.planTime(range.to)];
  const thinnest = ((to - from) * NARROWEST_BAR) / scene.width;
  const shapes: Shape[] = [];
  let position = positionAtTime(jobs, from);
  while (position < jobs.length && jobs[position].start - jobs[position].changeoverTime <= to) {
    const next = Math.max(position + 1, positionAtTime(jobs, jobs[position].start + thinnest));
    const block = jobs.slice(position, next);
    const isLocked = block.some(({ key }) => jobsByKey.get(key)?.lock);
    shapes.push(...drawBlock(scene, block, isLocked), ...drawName(scene, block[0], position));
    position = next;
  }
  if (!selected) return shapes;
  const outline = { stroke: colours.accent, lineWidth: 2 };
  const { left, right } = scene.pixels(selected);
  return [...shapes, box({ left: left - 2, right: right + 2 }, MIDDLE, BAR_HEIGHT + 8, outline, 3)];
}

function drawBlock(scene: Scene, block: readonly ScheduledJob[], isLocked: boolean): Shape[] {
  const { colours } = scene;
  const [first, last] = [block[0], block[block.length - 1]];
  const bar = scene.pixels({ start: first.start, end: last.end });
  const { paint, line } = scene.barOf(block[block.length >> 1]);
  const pieces = scene.pieces(bar);
  // Outlines would be all there is to see of thin bars.
  const fitting = bar.right - bar.left > 2 * NARROWEST_BAR ? paint : { fill: paint.fill };
  const shapes = pieces.map((piece) => box(piece, MIDDLE, BAR_HEIGHT, fitting));
  if (pieces.length > 1) shapes.unshift(level(bar, MIDDLE, { stroke: line, lineWidth: 2 }));
  if (bar.right - bar.left > 2 * NARROWEST_BAR) {
    const [top, bottom] = [MIDDLE - BAR_HEIGHT / 2, MIDDLE + BAR_HEIGHT / 2];
    if (!paint.stroke)
      shapes.push(upright(bar.left + 0.5, top, bottom, { stroke: colours.surface }));
    shapes.push(...drawChangeover(scene, first, MIDDLE, BAR_HEIGHT - 6));
  }
  if (isLocked) shapes.push(drawLock(scene, bar, MIDDLE, BAR_HEIGHT));
  return shapes;
}

/** Names that are cut short tend to look alike, so a narrow bar shows its row's number instead. */
function drawName(scene: Scene, job: ScheduledJob, position: number): Shape[] {
  const rooms = scene.pieces(scene.pixels(job)).map(({ left, right }) => {
    const x = Math.max(0, left);
    return { x, width: Math.min(right, scene.width) - x };
  });
  const room = rooms.sort((a, b) => b.width - a.width).at(0);
  const names = [job.id, job.id.split(' ')[0], String(position + 1)];
  const name = room && names.find((text) => scene.widthOf(text) + 4 <= room.width);
  if (!name) return [];
  const lettering = {
    fill: scene.barOf(job).ink,
    fontFamily: scene.colours.font,
    align: 'center',
  } as const;
  return [caption([room.x + room.width / 2, MIDDLE], name, lettering)];
}
