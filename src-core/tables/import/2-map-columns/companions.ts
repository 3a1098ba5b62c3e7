import type { Column, Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import type { Target } from '../terms/targets.ts';
import { freeColumns, type Guessing, type Mapping } from './mapping.ts';
import { findTimeOfDayColumn, guessTimeOfDayColumn, TIMES_OF_DAY } from './time-of-day-columns.ts';
import { findUnitColumn } from './unit-column.ts';

/** Columns that complete another are known by their place and their cells more than by their name. */
export function addCompanions(
  table: Table,
  mapping: Mapping,
  choices: ImportChoices,
  { excluded }: Guessing,
): void {
  const add = (
    target: Target,
    find: (free: Column[]) => Column | undefined,
    isGuess = false,
  ): void => {
    if (mapping.has(target) || choices.columns?.[target] !== undefined || excluded.includes(target))
      return;
    const column = find(freeColumns(table, mapping));
    if (column)
      mapping.set(target, {
        ...column,
        unit: undefined,
        isStandard: false,
        ...(isGuess && { isGuess }),
      });
  };
  for (const [dateTarget, target] of TIMES_OF_DAY) {
    const date = mapping.get(dateTarget);
    if (!date) continue;
    add(target, (free) => findTimeOfDayColumn(table, dateTarget, date, free));
    add(target, (free) => guessTimeOfDayColumn(table, date, free), true);
  }
  const duration = mapping.get('maxDuration') ?? mapping.get('cycleTime');
  if (duration && !duration.unit)
    add('durationUnit', (free) => findUnitColumn(table, duration, free));
  const setup = mapping.get('setupTime');
  if (setup && !setup.unit) {
    add(
      'setupUnit',
      (free) =>
        findUnitColumn(
          table,
          setup,
          free.filter(({ index }) => index === setup.index + 1),
        ),
      true,
    );
  }
}
