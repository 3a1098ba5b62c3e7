import { onScopeDispose, shallowRef, type Ref } from 'vue';
import { clamp } from '../../../src-core/base/clamp.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { slotOf } from '../../../src-core/plans/analysis/lanes.ts';
import { positionAtTime, slotAtRow, slotAtTime } from './slots.ts';
import type { ChartPart, GanttControls } from './gantt-controls.ts';
import type { Scene } from './scene.ts';
import { lengthOf } from './time-range.ts';

const DRAG_THRESHOLD = 4;
const GRIP_MARGIN = 4;
const FASTEST_SCROLL = 60;

export interface Pointer {
  x: number;
  y: number;
  part: ChartPart;
  job: ScheduledJob | undefined;
  /** Whether a drag from here takes the job along, rather than the chart. */
  gripsJob: boolean;
}

interface Drag {
  origin: Pointer;
  latest: Pointer;
  /** As they stood when it began, so that the target does not slide away under the pointer. */
  jobs: readonly ScheduledJob[];
  mode: 'undecided' | 'pan' | 'by-row' | 'by-time';
}

export interface GanttPointer {
  pointer: Readonly<Ref<Pointer | null>>;
  isDragging: Readonly<Ref<boolean>>;
  listeners: Record<string, (event: PointerEvent) => void>;
  onWheel(event: WheelEvent): void;
  abandon(): void;
}

/** Hovering, selecting, panning, zooming and dragging. `boundsOf` leaves out a part's labels. */
export function useGanttPointer(
  controls: GanttControls,
  scene: Readonly<Ref<Scene>>,
  boundsOf: (part: ChartPart) => DOMRect,
): GanttPointer {
  const { rows, laneView, time } = controls;
  const bounds = (): DOMRect => boundsOf('lanes');
  const partAt = (y: number): ChartPart =>
    y < boundsOf('lanes').bottom || boundsOf('rows').height === 0 ? 'lanes' : 'rows';
  const pointer = shallowRef<Pointer | null>(null);
  const isDragging = shallowRef(false);
  let drag: Drag | null = null;
  let frame = 0;

  const shareAt = (x: number): number => (x - bounds().left) / bounds().width;
  function timeAt(x: number): number {
    const { axis, range } = scene.value;
    return axis.planTime(range.from + shareAt(x) * lengthOf(range));
  }

  function jobInLanes(x: number, y: number): ScheduledJob | undefined {
    const jobs = controls.lanes().at(laneView.positionAt(Math.max(y, bounds().top)))?.jobs;
    return jobs?.at(positionAtTime(jobs, timeAt(x)));
  }

  function locate({ clientX: x, clientY: y }: PointerEvent): Pointer {
    const part = partAt(y);
    const isInLane = part === 'lanes';
    const candidate = isInLane ? jobInLanes(x, y) : controls.jobs().at(rows.positionAt(y));
    const bar = candidate && scene.value.pixels(candidate);
    const inPlot = x - bounds().left;
    const isOnBar = !!bar && inPlot >= bar.left - GRIP_MARGIN && inPlot <= bar.right + GRIP_MARGIN;
    const job = isInLane && (!isOnBar || inPlot < 0) ? undefined : candidate;
    return { x, y, part, job, gripsJob: job !== undefined && (isOnBar || inPlot < 0) };
  }

  function chooseMode({ origin, latest }: Drag): Drag['mode'] {
    const [across, down] = [Math.abs(latest.x - origin.x), Math.abs(latest.y - origin.y)];
    if (Math.hypot(across, down) < DRAG_THRESHOLD) return 'undecided';
    if (!origin.job || !controls.steering()) return 'pan';
    if (origin.part === 'rows' && (down > across || origin.x < bounds().left)) return 'by-row';
    return origin.gripsJob ? 'by-time' : 'pan';
  }

  /** A job from the rows changes machine too, once it is taken up into the lanes. */
  function partDraggedIn({ origin, latest }: Drag): ChartPart {
    const reachesLanes =
      controls.lanes().length > 1 && latest.part === 'lanes' && latest.x >= bounds().left;
    return reachesLanes ? 'lanes' : origin.part;
  }

  function carry(drag: Drag): void {
    const { origin, latest, jobs, mode } = drag;
    const lanes = controls.lanes();
    const from = origin.job && slotOf(lanes, origin.job.key);
    if (!origin.job || !from) return;
    const { key } = origin.job;
    const part = partDraggedIn(drag);
    const y = clamp(latest.y, boundsOf(part).top, boundsOf(part).bottom - 1);
    const machine =
      part === 'lanes' ? Math.min(laneView.positionAt(y), lanes.length - 1) : from.machine;
    const slot =
      part === 'rows' && mode === 'by-row'
        ? slotAtRow(jobs, from, key, rows.positionAt(y))
        : slotAtTime(lanes, key, machine, timeAt(latest.x));
    controls.steering()?.hold(key, slot);
  }

  function scrollAtEdges(): void {
    if (!drag) return;
    const part = partDraggedIn(drag);
    const { top, bottom } = boundsOf(part);
    const beyond = drag.latest.y - clamp(drag.latest.y, top + 8, bottom - 8);
    if (beyond !== 0 && (part === 'lanes' || drag.mode === 'by-row')) {
      (part === 'lanes' ? laneView : rows).scrollBy(
        clamp(beyond / 2, -FASTEST_SCROLL, FASTEST_SCROLL),
      );
      carry(drag);
    }
    frame = requestAnimationFrame(scrollAtEdges);
  }

  function select({ job, part }: Pointer): void {
    controls.select(job);
    controls.focus(part);
  }

  function pointerdown(event: PointerEvent): void {
    // The scroll bar lies to the right of the plot.
    if (event.button !== 0 || event.clientX > bounds().right) return;
    if (event.currentTarget instanceof Element)
      event.currentTarget.setPointerCapture(event.pointerId);
    const origin = locate(event);
    drag = { origin, latest: origin, jobs: controls.jobs(), mode: 'undecided' };
  }

  function pointermove(event: PointerEvent): void {
    const latest = (pointer.value = locate(event));
    if (!drag) return;
    const previous = drag.latest;
    drag.latest = latest;
    if (drag.mode === 'undecided') {
      drag.mode = chooseMode(drag);
      isDragging.value = drag.mode !== 'undecided';
      if (drag.mode.startsWith('by')) {
        select(drag.origin);
        frame = requestAnimationFrame(scrollAtEdges);
      }
    }
    if (drag.mode === 'pan') time.pan(shareAt(previous.x) - shareAt(latest.x));
    else if (drag.mode !== 'undecided') carry(drag);
  }

  function abandon(): void {
    cancelAnimationFrame(frame);
    drag = pointer.value = null;
    isDragging.value = false;
    controls.steering()?.cancel();
  }

  function pointerup(): void {
    if (drag?.mode === 'undecided') select(drag.origin);
    else if (drag) controls.steering()?.drop();
    abandon();
  }

  function onWheel(event: WheelEvent): void {
    pointer.value = null;
    const sideways = event.deltaX || (event.shiftKey ? event.deltaY : 0);
    if (event.ctrlKey || event.metaKey) {
      time.zoom(Math.exp(-event.deltaY / 400), clamp(shareAt(event.clientX), 0, 1));
    } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      time.pan(sideways / bounds().width);
    } else return;
    event.preventDefault();
  }

  onScopeDispose(abandon);
  const pointerleave = (): void => void (pointer.value = null);
  const listeners = { pointerdown, pointermove, pointerup, pointerleave, pointercancel: abandon };
  return { pointer, isDragging, listeners, onWheel, abandon };
}
