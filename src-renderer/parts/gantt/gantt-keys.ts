import { ZOOM_STEP, type GanttControls } from './gantt-controls.ts';
import { clamp } from './time-range.ts';

const PAN_STEP = 0.15;

/** Does what a key means in the Gantt chart. Returns false where it means nothing. */
export function handleGanttKey(controls: GanttControls, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const page = Math.max(1, controls.rows.capacity.value - 3);
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key];
  if (step !== undefined) {
    travel(controls, step, event.altKey);
    return true;
  }

  const { time } = controls;
  const actions: Partial<Record<string, () => void>> = {
    ArrowLeft: () => time.pan(-PAN_STEP),
    ArrowRight: () => time.pan(PAN_STEP),
    '+': () => time.zoom(ZOOM_STEP),
    '=': () => time.zoom(ZOOM_STEP),
    '-': () => time.zoom(1 / ZOOM_STEP),
    '0': time.fit,
    ' ': () => pickUpOrDrop(controls),
    Enter: () => controls.steering()?.drop(),
  };
  const action = actions[event.key];
  action?.();
  return action !== undefined;
}

/** Takes the held job along, or with Alt the selected one; otherwise only the selection moves. */
function travel(controls: GanttControls, step: number, movesAtOnce: boolean): void {
  const [jobs, steering] = [controls.jobs(), controls.steering()];
  const selected = controls.selectedPosition();
  const from =
    steering?.held?.position ?? (selected < 0 ? controls.rows.first.value - 1 : selected);
  const position = clamp(from + step, 0, jobs.length - 1);
  if (steering?.held) {
    steering.hold(steering.held.key, position);
  } else if (steering && movesAtOnce && selected >= 0) {
    steering.hold(jobs[selected].key, position);
    steering.drop();
  } else {
    controls.select(jobs[position]);
  }
  controls.rows.reveal(position);
}

function pickUpOrDrop(controls: GanttControls): void {
  const [steering, position] = [controls.steering(), controls.selectedPosition()];
  if (steering?.held) steering.drop();
  else if (position >= 0) steering?.hold(controls.jobs()[position].key, position);
}
