import { computed, type Ref } from 'vue';
import { clamp } from '../../../src-core/base/clamp.ts';
import type { TimeAxis } from '../../../src-core/format/time-axis.ts';
import type { Stretch } from '../../../src-core/calendar/stretches.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { between, lengthOf, rangeOfJobs, resized, shifted } from './time-range.ts';
import { ROW_HEIGHT, type RowWindow } from './use-row-window.ts';

/** Up to this many jobs, the whole plan is readable on one screen. */
export const MOST_JOBS_SHOWN_WHOLE = 30;
const DEEPEST_ZOOM_PER_JOB = 40;
const WIDEST_ZOOM = 4;

/** The stretch of time in view. Until the planner chooses one, it follows the rows in view. */
export interface TimeWindow {
  range: Readonly<Ref<Stretch>>;
  whole: Readonly<Ref<Stretch>>;
  /** `pivot` is the share of the width that stays put: by default, where the selected job is. */
  zoom(factor: number, pivot?: number): void;
  /** By a share of the width. */
  pan(share: number): void;
  fit(): void;
  reveal(job: ScheduledJob): void;
}

export function useTimeWindow(
  chosen: Ref<Stretch | null>,
  axis: Readonly<Ref<TimeAxis>>,
  instance: () => Instance,
  jobs: () => readonly ScheduledJob[],
  rows: RowWindow,
  selected: () => ScheduledJob | undefined,
): TimeWindow {
  const whole = computed(() => rangeOfJobs(axis.value, instance(), jobs()));

  function followRows(): Stretch {
    const count = rows.capacity.value - 1;
    if (jobs().length <= Math.max(MOST_JOBS_SHOWN_WHOLE, count) || count < 1) return whole.value;
    const rangeFrom = (row: number): Stretch => {
      const first = Math.min(row, jobs().length - count);
      return rangeOfJobs(axis.value, instance(), jobs().slice(first, first + count));
    };
    const share = (rows.scrollTop.value / ROW_HEIGHT) % 1;
    return between(rangeFrom(rows.first.value), rangeFrom(rows.first.value + 1), share);
  }

  const range = computed(() => chosen.value ?? followRows());

  /** The plan never slides wholly out of reach. */
  function choose(next: Stretch): void {
    const reach = lengthOf(whole.value) / 2;
    const middle = (next.from + next.to) / 2;
    const allowed = clamp(middle, whole.value.from - reach, whole.value.to + reach);
    chosen.value = shifted(next, allowed - middle);
  }

  function pivotOnSelection(): number {
    const job = selected();
    const at = job ? axis.value.stretch(job).from : -Infinity;
    const share = (at - range.value.from) / lengthOf(range.value);
    return share >= 0 && share <= 1 ? share : 0.5;
  }

  function zoom(factor: number, pivot = pivotOnSelection()): void {
    const [current, all] = [lengthOf(range.value), lengthOf(whole.value)];
    const shortest = all / (DEEPEST_ZOOM_PER_JOB * Math.max(1, jobs().length));
    const length = clamp(current / factor, shortest, Math.max(current, all * WIDEST_ZOOM));
    choose(resized(range.value, length, range.value.from + pivot * current));
  }

  function reveal(job: ScheduledJob): void {
    const bar = axis.value.stretch(job);
    const view = chosen.value;
    if (view && (bar.to < view.from || bar.from > view.to)) {
      choose(shifted(view, bar.from - view.from - lengthOf(view) / 3));
    }
  }

  return {
    range,
    whole,
    zoom,
    pan: (share) => choose(shifted(range.value, share * lengthOf(range.value))),
    fit: () => void (chosen.value = jobs().length > MOST_JOBS_SHOWN_WHOLE ? whole.value : null),
    reveal,
  };
}
