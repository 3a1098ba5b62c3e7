import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { Lane } from '../../../src-core/plans/analysis/lanes.ts';
import type { Steering } from '../../state/plan/steering.ts';
import type { RowWindow } from './use-row-window.ts';
import type { TimeWindow } from './use-time-window.ts';

export const ZOOM_STEP = 1.5;

export type ChartPart = 'lanes' | 'rows';

/** What the pointer and the keyboard act on. */
export interface GanttControls {
  rows: RowWindow;
  laneView: RowWindow;
  time: TimeWindow;
  /** While a job is held, as they stood before: its target must not slide away. */
  lanes(): readonly Lane[];
  jobs(): readonly ScheduledJob[];
  /** −1 where no job of this chart is selected. */
  selectedPosition(): number;
  select(job: ScheduledJob | undefined): void;
  focus(part: ChartPart): void;
  steering(): Steering | undefined;
}
