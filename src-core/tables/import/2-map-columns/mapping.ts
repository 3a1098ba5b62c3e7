import type { TimeUnit } from '../../values/time-unit.ts';
import type { Column } from '../1-find-table/table.ts';
import type { Target } from '../terms/targets.ts';

export interface MappedColumn extends Column {
  /** The unit of time it is written in, where that is known. */
  unit: TimeUnit | undefined;
  /** Whether it carries our own name for its target. */
  isStandard: boolean;
}

export type Mapping = Map<Target, MappedColumn>;
