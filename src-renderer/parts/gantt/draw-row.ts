import { changeoverSpan, unhurriedEnd } from '../../../src-core/plans/analysis/lanes.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { GanttRow, Scene } from './scene.ts';
import {
  arrowhead,
  box,
  caption,
  diamond,
  level,
  line as polyline,
  type Point,
  slashedBox,
  upright,
  type Pixels,
  type Shape,
} from './shapes.ts';

const BAR_HEIGHT = 14;
const WINDOW_HEIGHT = 6;

/** One job's row, centred on the height `middle`. */
export function drawRow(scene: Scene, row: GanttRow, middle: number): Shape[] {
  const { axis, colours } = scene;
  const { job, planned } = row;
  const bar = scene.pixels(planned);
  const release = scene.x(axis.place(job.release, 'start'));
  // Without a due date, the row has no window and no mark.
  const due = scene.dueX(job) ?? -Infinity;
  const { paint, line } = scene.barOf(planned);
  const window = { left: release, right: due };
  const overrun = { left: due, right: bar.right };

  const dueMark =
    job.due !== null && diamond([due, middle], 5, { fill: colours.text, stroke: colours.surface });
  const barShapes = [
    level(bar, middle, { stroke: line, lineWidth: 2 }),
    ...scene.pieces(bar).map((piece) => box(piece, middle, BAR_HEIGHT, paint, 2)),
    job.lock !== null && drawLock(scene, bar, middle, BAR_HEIGHT),
  ];
  const wouldHideBar = bar.right - bar.left < 8;

  return [
    release < due && box(window, middle, WINDOW_HEIGHT, { fill: colours.textMuted, opacity: 0.22 }),
    upright(release, middle - 5, middle + 5, { stroke: colours.textMuted, lineWidth: 1.5 }),
    planned.timeLate > 0 && level(overrun, middle, { stroke: colours.late, lineDash: [2, 2] }),
    ...drawChangeover(scene, planned, middle, BAR_HEIGHT - 4),
    ...drawSpeedUp(scene, planned, bar, middle),
    ...(wouldHideBar ? [dueMark, ...barShapes] : [...barShapes, dueMark]),
    ...drawLatestEnd(scene, job, middle, BAR_HEIGHT + 4),
    drawNote(scene, planned, bar, { due, middle }),
    bar.right < 0 && arrowhead([4, middle], -1, paint),
    bar.left > scene.width && arrowhead([scene.width - 4, middle], 1, paint),
  ].filter((shape) => shape !== false);
}

export function drawChangeover(
  scene: Scene,
  planned: ScheduledJob,
  middle: number,
  height: number,
): Shape[] {
  if (planned.changeoverTime + planned.cost.changeover === 0) return [];
  const { left, right } = scene.pixels(changeoverSpan(scene.instance, planned));
  const paint = { fill: scene.colours.cost.changeover, stroke: scene.colours.surface };
  // One that costs money and no time still needs a mark.
  return scene
    .pieces({ left: Math.min(left, right - 3), right })
    .flatMap((piece) => slashedBox(piece, middle, height, paint));
}

/** A closing bracket, which the job may never pass. */
export function drawLatestEnd(
  scene: Scene,
  { latestEnd }: Job,
  middle: number,
  height: number,
): Shape[] {
  if (latestEnd === Infinity) return [];
  const x = scene.x(scene.axis.place(latestEnd, 'end')) + 1;
  const [top, bottom] = [middle - height / 2, middle + height / 2];
  const bracket: Point[] = [
    [x - 5, top],
    [x, top],
    [x, bottom],
    [x - 5, bottom],
  ];
  return [polyline(bracket, { stroke: scene.colours.text, lineWidth: 2 })];
}

export function drawLock(scene: Scene, bar: Pixels, middle: number, height: number): Shape {
  return box(bar, middle, height + 2, { stroke: scene.colours.text, lineWidth: 2 }, 2);
}

/** The time saved, as the outline of where the job would have reached at normal speed. */
function drawSpeedUp(scene: Scene, planned: ScheduledJob, bar: Pixels, middle: number): Shape[] {
  if (planned.timeSaved === 0) return [];
  const stroke = scene.colours.cost.speedup;
  const saved = scene.pixels({ start: planned.end, end: unhurriedEnd(scene.instance, planned) });
  return scene
    .pieces({ left: bar.right, right: saved.right })
    .flatMap((piece) => [
      box(piece, middle, BAR_HEIGHT - 2, { fill: stroke, opacity: 0.25 }),
      box(piece, middle, BAR_HEIGHT - 2, { stroke, lineDash: [3, 2], lineWidth: 1.2 }),
    ]);
}

/** Stands after the bar, clear of the due date's mark, or before it where there is no room. */
function drawNote(
  scene: Scene,
  planned: ScheduledJob,
  bar: Pixels,
  { due, middle }: { due: number; middle: number },
): Shape | false {
  const { instance, format, colours, width } = scene;
  const { timeSaved, resource } = planned;
  const notes = [
    timeSaved > 0 && `» ${format.duration(timeSaved)} faster`,
    resource !== undefined && `resource ${format.number(resource)}`,
  ];
  const text = notes.filter(Boolean).join(' · ');
  if (!text || bar.right < 0 || bar.left > width) return false;
  const room = scene.widthOf(text);
  const lettering = { fill: colours.textMuted, fontFamily: colours.font };
  const plate = { backgroundColor: colours.surface, padding: [1, 3], borderRadius: 3 };

  const reach = Math.max(
    bar.right,
    scene.x(scene.axis.place(unhurriedEnd(instance, planned), 'end')),
  );
  const after = 9 + (due > reach && due < reach + room + 20 ? due : reach);
  if (after + room <= width) {
    return caption([after, middle], text, { ...lettering, ...(due > after && plate) });
  }
  const left = scene.x(scene.axis.place(changeoverSpan(instance, planned).start, 'start'));
  const before = (due < left && due > left - room - 20 ? due : left) - 9;
  return caption([before, middle], text, { ...lettering, ...plate, align: 'right' });
}
