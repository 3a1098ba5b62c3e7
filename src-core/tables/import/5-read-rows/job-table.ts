import type { InputForm } from '../../../model/scenario.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { Table, TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { SettledFormats } from '../4-settle-formats/settle-formats.ts';
import type { TimeKind } from '../terms/choices.ts';
import type { Target } from '../terms/targets.ts';

export type Value = string | number | boolean;

export type Values = Partial<Record<Target, Value>>;

export interface ReadRow extends TableRow {
  /** Empty and unreadable cells have no value. */
  values: Values;
}

export interface JobTable {
  table: Table;
  mapping: Mapping;
  form: InputForm;
  times: TimeKind;
  scale: TimeScale;
  guessed: SettledFormats['guessed'];
  rows: ReadRow[];
  /** The values for jobs that have none of their own. */
  fill: Values;
}
