import type { TimeUnit } from '../../values/time-unit.ts';
import type { Column, Table } from '../1-find-table/table.ts';
import type { Target } from '../terms/targets.ts';

export interface MappedColumn extends Column {
  /** The unit of time it is written in, where that is known. */
  unit: TimeUnit | undefined;
  /** Whether it carries our own name for its target. */
  isStandard: boolean;
  /** Neither the planner nor a sure header has settled it. */
  isGuess?: true;
}

/** A column such as `duration@M2`. */
export interface OwnDurationColumn extends Column, Pick<MappedColumn, 'unit'> {
  machine: string;
}

export type Mapping = Map<Target, MappedColumn>;

/** How far the importer may go beyond what a file says for sure. */
export interface Guessing {
  /** False where nobody sees a preview. A column in doubt is then left alone, and named in a note. */
  canAsk: boolean;
  /** No column is guessed for these. */
  excluded: readonly Target[];
}

export function freeColumns(table: Table, mapping: Mapping): Column[] {
  const taken = new Set([...mapping.values()].map(({ index }) => index));
  return table.columns.filter(({ index }) => !taken.has(index));
}
