import { isOpen } from '../../../model/job-status.ts';
import type { JobRow } from '../../../model/job.ts';
import type { InputForm, PriorityLevel } from '../../../model/scenario.ts';
import type { StatusMeaning } from '../../languages/language.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { Table, TableRow } from '../1-find-table/table.ts';
import type { Mapping, OwnDurationColumn } from '../2-map-columns/mapping.ts';
import type { SettledFormats } from '../4-settle-formats/settle-formats.ts';
import type { TimeKind } from '../terms/choices.ts';
import type { Target } from '../terms/targets.ts';

export type Value = string | number | boolean;

export type Values = Partial<Record<Target, Value>>;

export interface ReadRow extends TableRow {
  /** Empty and unreadable cells have no value. */
  values: Values;
  durationOn?: JobRow['durationOn'];
  /** The rows that were merged into this one. */
  repeats?: TableRow[];
}

export interface StatusValue {
  value: string;
  meaning: StatusMeaning;
  rowCount: number;
}

export interface JobTable {
  table: Table;
  mapping: Mapping;
  ownDurations: OwnDurationColumn[];
  /** The only machine that the file names, where its name is kept as mere text. */
  loneMachine?: string;
  form: InputForm;
  times: TimeKind;
  scale: TimeScale;
  guessed: SettledFormats['guessed'];
  rows: ReadRow[];
  /** The values for jobs that have none of their own. */
  fill: Values;
  /** Each value in the status column. */
  statuses: StatusValue[];
  /** The levels that the scenario's table lacks. */
  priorities: PriorityLevel[];
  /** The choices that this file gives rise to, whether or not they have been made. */
  questions: ('repeated' | 'mostUrgent')[];
}

/** Whether the row will be planned. */
export function isOpenRow({ values }: ReadRow): boolean {
  return isOpen(values as JobRow);
}
