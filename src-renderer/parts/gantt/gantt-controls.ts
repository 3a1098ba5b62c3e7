import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { Steering } from '../../state/plan/steering.ts';
import type { RowWindow } from './use-row-window.ts';
import type { TimeWindow } from './use-time-window.ts';

export const ZOOM_STEP = 1.5;

/** What the pointer and the keyboard act on. */
export interface GanttControls {
  rows: RowWindow;
  time: TimeWindow;
  jobs(): readonly ScheduledJob[];
  /** −1 where no job of this chart is selected. */
  selectedPosition(): number;
  select(job: ScheduledJob | undefined): void;
  steering(): Steering | undefined;
}
