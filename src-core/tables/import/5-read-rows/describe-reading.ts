import { FIELDS } from '../../../model/fields.ts';
import { cellText, isEmptyCell } from '../../sheet.ts';
import { currencyIn } from '../../values/read-number.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { count, listSome, quote, type Finding } from '../terms/findings.ts';
import { unitInWords } from '../terms/guess-header.ts';
import { headerWords } from '../terms/read-header.ts';
import { TARGETS } from '../terms/targets.ts';
import { isOpenRow, type JobTable } from './job-table.ts';
import { clockCountsMinutes, SHORT_CLOCK } from './read-column.ts';

const COSTS_WITH_DEFAULTS = ['tardinessCost', 'earlinessCost'] as const;
const FOREIGN_UNIT =
  /^(?:weeks?|wks?|months?|shifts?|wochen?|monate?|schicht(?:en)?|tydzien|tygodni[ea]?|zmian[ay]?)$/;

export function describeDefaults(
  rows: readonly TableRow[],
  mapping: Mapping,
  choices: ImportChoices,
): Finding[] {
  const hasPriorities = mapping.has('priority') || choices.fill?.priority !== undefined;
  return COSTS_WITH_DEFAULTS.flatMap((target): Finding[] => {
    const column = mapping.get(target);
    const lacking = rows.filter(({ cells }) => !column || isEmptyCell(cells[column.index])).length;
    if (target === 'tardinessCost' && hasPriorities) return [];
    if (lacking === 0 || choices.fill?.[target] !== undefined) return [];
    const jobs = column
      ? `for the ${count(lacking, 'job')} with an empty cell`
      : 'for every job, as there is no column for it';
    return [
      {
        message: `${TARGETS[target].label} is ${FIELDS[target].fallback} ${jobs}.`,
        choice: 'fill',
        target,
      },
    ];
  });
}

/** Plain numbers have no unit of their own, so the one that was assumed has to be said. */
export function describePlainUnit(
  rows: readonly TableRow[],
  mapping: Mapping,
  scale: TimeScale,
): Finding[] {
  const isConverted = [...mapping].some(
    ([target, { unit, index }]) =>
      target === 'durationUnit' ||
      (unit !== undefined && unit !== scale.unit) ||
      (TARGETS[target].kind === 'length' &&
        rows.some(({ cells }) => /:|[a-z]\.?$/i.test(cellText(cells[index])))),
  );
  if (!isConverted) return [];

  const message = `Times and durations count in ${scale.unit}, with ${scale.hoursPerDay} hours to a day.`;
  return [{ message, choice: 'plainUnit' }];
}

/** Under `Duration (min)`, and for one piece, `1:30` could also be meant as a minute and a half. */
export function describeClocks(rows: readonly TableRow[], mapping: Mapping): Finding[] {
  return [...mapping].flatMap(([target, column]): Finding[] => {
    const countsMinutes = clockCountsMinutes(target, column);
    const isShort = countsMinutes || column.unit === 'minutes' || target === 'cycleTime';
    if (TARGETS[target].kind !== 'length' || !isShort) return [];
    const clock = rows
      .map(({ cells }) => cellText(cells[column.index]))
      .find((text) => SHORT_CLOCK.test(text));
    if (clock === undefined) return [];
    const parts = countsMinutes ? 'minutes and seconds' : 'hours and minutes';
    return [{ message: `${quote(clock)} in ${quote(column.name)} is read as ${parts}.` }];
  });
}

/** A column mapped by hand may name a unit that has no fixed length, and so is not converted. */
export function describeForeignUnits(mapping: Mapping, scale: TimeScale): Finding[] {
  return [...mapping]
    .filter(([target, { unit }]) => !unit && ['length', 'rate'].includes(TARGETS[target].kind))
    .filter(([, { header }]) => headerWords(header).some((word) => FOREIGN_UNIT.test(word)))
    .map(([target, { name }]) => ({
      message: `The unit in ${quote(name)} is not converted: the column is read in ${scale.unit}.`,
      choice: 'units',
      target,
    }));
}

export function describeCurrencies(rows: readonly TableRow[], mapping: Mapping): Finding[] {
  const costs = [...mapping].filter(([target]) => target.endsWith('Cost'));
  const found = new Set(
    costs.flatMap(([, { index }]) =>
      rows.flatMap(({ cells }) => currencyIn(cellText(cells[index])) ?? []),
    ),
  );
  if (found.size < 2) return [];
  return [
    {
      message: `Costs are marked ${listSome([...found], 5)}. Nothing is converted between currencies.`,
    },
  ];
}

/** A spreadsheet that saves a long id as CSV may round it to `5.90123E+12`, for good. */
export function describeRoundedIds(rows: readonly TableRow[], mapping: Mapping): Finding[] {
  const index = mapping.get('id')?.index ?? -1;
  const rounded = rows
    .map(({ cells }) => cellText(cells[index]))
    .find((id) => /^\d[.,]\d+E\+\d\d$/.test(id));
  if (rounded === undefined) return [];
  return [
    {
      message: `A spreadsheet has shortened job names such as ${quote(rounded)}. Import the workbook itself to get every digit.`,
    },
  ];
}

/** A duration that names no unit is easily taken to be in another than it is read in. */
export function describeAssumedUnit(
  mapping: Mapping,
  choices: ImportChoices,
  { times, scale }: Pick<JobTable, 'times' | 'scale'>,
): Finding[] {
  const column = mapping.get('maxDuration');
  if (!column || mapping.has('durationUnit') || choices.units?.maxDuration) return [];
  if (column.unit) {
    if (unitInWords(column.header)) return [];
    const message = `${quote(column.name)} is read in ${column.unit}, as the system that wrote this list counts.`;
    return [{ message, choice: 'units', target: 'maxDuration' }];
  }
  const followsDue =
    times === 'numbers' && !choices.plainUnit && mapping.get('due')?.unit !== undefined;
  if (!followsDue && (times !== 'dates' || (column.isStandard && !column.isGuess))) return [];
  const message = `${quote(column.name)} names no unit, so its durations count in ${scale.unit}${followsDue ? ', as the due dates do' : ''}.`;
  return [{ message, choice: 'units', target: 'maxDuration' }];
}

export function describeUndated(
  { rows, fill }: Pick<JobTable, 'rows' | 'fill'>,
  badRows: ReadonlySet<number>,
): Finding[] {
  const undated = rows.filter(
    (row) =>
      row.values.id !== undefined &&
      (row.values.due ?? fill.due) === undefined &&
      !badRows.has(row.number) &&
      isOpenRow(row),
  );
  if (undated.length === 0) return [];
  const names = listSome(
    undated.map(({ values }) => quote(String(values.id))),
    5,
  );
  const [has, is] = undated.length === 1 ? ['has', 'is'] : ['have', 'are'];
  return [
    {
      message: `${count(undated.length, 'job')} ${has} no due date, and ${is} never early or late: ${names}.`,
    },
  ];
}
