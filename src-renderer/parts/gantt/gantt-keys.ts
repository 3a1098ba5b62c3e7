import { clamp } from '../../../src-core/base/clamp.ts';
import { slotOf, type Slot } from '../../../src-core/plans/analysis/lanes.ts';
import { ZOOM_STEP, type ChartPart, type GanttControls } from './gantt-controls.ts';
import { positionAtTime, slotAtTime } from './slots.ts';

const PAN_STEP = 0.15;

type Actions = Partial<Record<string, () => void>>;

/** Does what a key means in this part of the Gantt chart. Returns false where it means nothing. */
export function handleGanttKey(
  controls: GanttControls,
  part: ChartPart,
  event: KeyboardEvent,
): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const { time } = controls;
  const actions: Actions = {
    ArrowLeft: () => time.pan(-PAN_STEP),
    ArrowRight: () => time.pan(PAN_STEP),
    '+': () => time.zoom(ZOOM_STEP),
    '=': () => time.zoom(ZOOM_STEP),
    '-': () => time.zoom(1 / ZOOM_STEP),
    '0': time.fit,
    ' ': () => pickUpOrDrop(controls),
    Enter: () => controls.steering()?.drop(),
    ...(part === 'rows' ? rowKeys(controls, event.altKey) : laneKeys(controls, event)),
  };
  const action = actions[event.key];
  action?.();
  return action !== undefined;
}

/** The arrows take the held job along, or with Alt the selected one; otherwise only the selection moves. */
function rowKeys(controls: GanttControls, movesAtOnce: boolean): Actions {
  const { rows } = controls;
  const page = Math.max(1, rows.capacity.value - 3);
  const by = (step: number) => (): void => {
    const [jobs, selected] = [controls.jobs(), controls.selectedPosition()];
    const slot = carry(controls, movesAtOnce, (from) => along(controls, from, step));
    if (slot) return controls.lanes().length === 1 ? rows.reveal(slot.position) : undefined;
    const row = clamp((selected < 0 ? rows.first.value - 1 : selected) + step, 0, jobs.length - 1);
    controls.select(jobs[row]);
    rows.reveal(row);
  };
  return {
    ArrowUp: by(-1),
    ArrowDown: by(1),
    PageUp: by(-page),
    PageDown: by(page),
    Home: by(-Infinity),
    End: by(Infinity),
  };
}

/** The same among the lanes, where up and down change the machine. With Shift, left and right still pan. */
function laneKeys(controls: GanttControls, { altKey, shiftKey }: KeyboardEvent): Actions {
  if (shiftKey) return {};
  const lanes = controls.lanes();
  const selected = selectedSlot(controls);

  const sideways = (step: number) => (): void => {
    if (carry(controls, altKey, (from) => along(controls, from, step))) return;
    const jobs = selected ? lanes[selected.machine].jobs : controls.jobs();
    controls.select(jobs[clamp((selected?.position ?? -1) + step, 0, jobs.length - 1)]);
  };

  const across = (step: number) => (): void => {
    if (!selected) return controls.select(controls.jobs().at(0));
    const { key, start } = lanes[selected.machine].jobs[selected.position];
    const beyond = (machine: number): number[] =>
      step > 0
        ? [...lanes.keys()].slice(machine + 1)
        : [...lanes.keys()].slice(0, machine).reverse();
    const slot = carry(controls, altKey, (from) => {
      // A move at once could never get past a machine that refuses the job.
      const machine = beyond(from.machine).find(
        (m) => !altKey || !lanes[m].machine.jobs.some((job) => job.key === key && job.isBarred),
      );
      return machine === undefined ? from : slotAtTime(lanes, key, machine, start);
    });
    if (slot) return controls.laneView.reveal(slot.machine);
    const jobs = beyond(selected.machine)
      .map((m) => lanes[m].jobs)
      .find(({ length }) => length > 0);
    if (jobs) controls.select(jobs[Math.min(positionAtTime(jobs, start), jobs.length - 1)]);
  };

  return {
    ArrowLeft: sideways(-1),
    ArrowRight: sideways(1),
    Home: sideways(-Infinity),
    End: sideways(Infinity),
    ArrowUp: across(-1),
    ArrowDown: across(1),
  };
}

/** Takes the held job, or at once the selected one, to its `next` slot. Null where there is none to take. */
function carry(controls: GanttControls, atOnce: boolean, next: (from: Slot) => Slot): Slot | null {
  const steering = controls.steering();
  const held = steering?.held;
  const from = held ?? (atOnce ? selectedSlot(controls) : null);
  if (!steering || !from) return null;
  const to = next(from);
  steering.hold(held?.key ?? controls.jobs()[controls.selectedPosition()].key, to);
  if (!held) steering.drop();
  return to;
}

function along(controls: GanttControls, { machine, position }: Slot, step: number): Slot {
  const key = controls.jobs().at(controls.selectedPosition())?.key;
  const others = controls.lanes()[machine].jobs.filter((job) => job.key !== key);
  return { machine, position: clamp(position + step, 0, others.length) };
}

function selectedSlot(controls: GanttControls): Slot | null {
  const row = controls.selectedPosition();
  return row < 0 ? null : slotOf(controls.lanes(), controls.jobs()[row].key);
}

function pickUpOrDrop(controls: GanttControls): void {
  const [steering, slot] = [controls.steering(), selectedSlot(controls)];
  if (steering?.held) steering.drop();
  else if (slot) steering?.hold(controls.jobs()[controls.selectedPosition()].key, slot);
}
