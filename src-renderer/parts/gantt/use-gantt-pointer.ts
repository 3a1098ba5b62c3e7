import { onScopeDispose, shallowRef, type Ref } from 'vue';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { positionAtTime } from './draw-lane.ts';
import type { GanttControls } from './gantt-controls.ts';
import type { Scene } from './scene.ts';
import { clamp, lengthOf } from './time-range.ts';

const DRAG_THRESHOLD = 4;
const GRIP_MARGIN = 4;
const FASTEST_SCROLL = 60;

export interface Pointer {
  x: number;
  y: number;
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

/** Hovering, selecting, panning, zooming and dragging. `bounds` are those of the rows' plot. */
export function useGanttPointer(
  controls: GanttControls,
  scene: Readonly<Ref<Scene>>,
  bounds: () => DOMRect,
): GanttPointer {
  const { rows, time } = controls;
  const pointer = shallowRef<Pointer | null>(null);
  const isDragging = shallowRef(false);
  let drag: Drag | null = null;
  let frame = 0;

  const shareAt = (x: number): number => (x - bounds().left) / bounds().width;
  function timeAt(x: number): number {
    const { axis, range } = scene.value;
    return axis.planTime(range.from + shareAt(x) * lengthOf(range));
  }

  function locate({ clientX: x, clientY: y }: PointerEvent): Pointer {
    const jobs = controls.jobs();
    const isInLane = y < bounds().top;
    const candidate = jobs.at(isInLane ? positionAtTime(jobs, timeAt(x)) : rows.positionAt(y));
    const bar = candidate && scene.value.pixels(candidate);
    const inPlot = x - bounds().left;
    const isOnBar = !!bar && inPlot >= bar.left - GRIP_MARGIN && inPlot <= bar.right + GRIP_MARGIN;
    const job = isInLane && (!isOnBar || inPlot < 0) ? undefined : candidate;
    return { x, y, job, gripsJob: job !== undefined && (isOnBar || inPlot < 0) };
  }

  function chooseMode({ origin, latest }: Drag): Drag['mode'] {
    const [across, down] = [Math.abs(latest.x - origin.x), Math.abs(latest.y - origin.y)];
    if (Math.hypot(across, down) < DRAG_THRESHOLD) return 'undecided';
    if (!origin.job || !controls.steering()) return 'pan';
    const isInLane = origin.y < bounds().top;
    if (!isInLane && (down > across || origin.x < bounds().left)) return 'by-row';
    return origin.gripsJob ? 'by-time' : 'pan';
  }

  function carry({ origin, latest, jobs, mode }: Drag): void {
    const y = clamp(latest.y, bounds().top, bounds().bottom - 1);
    const position =
      mode === 'by-row' ? rows.positionAt(y) : positionAtTime(jobs, timeAt(latest.x));
    if (origin.job) controls.steering()?.hold(origin.job.key, clamp(position, 0, jobs.length - 1));
  }

  function scrollAtEdges(): void {
    if (drag?.mode !== 'by-row') return;
    const beyond = drag.latest.y - clamp(drag.latest.y, bounds().top + 8, bounds().bottom - 8);
    if (beyond !== 0) {
      rows.scrollBy(clamp(beyond / 2, -FASTEST_SCROLL, FASTEST_SCROLL));
      carry(drag);
    }
    frame = requestAnimationFrame(scrollAtEdges);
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
      if (drag.mode.startsWith('by')) controls.select(drag.origin.job);
      if (drag.mode === 'by-row') frame = requestAnimationFrame(scrollAtEdges);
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
    if (drag?.mode === 'undecided') controls.select(drag.origin.job);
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
