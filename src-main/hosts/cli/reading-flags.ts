import type { Command } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { TIME_KINDS, type ImportChoices } from '../../../src-core/tables/import/terms/choices.ts';
import type { Finding } from '../../../src-core/tables/import/terms/findings.ts';
import { TARGETS } from '../../../src-core/tables/import/terms/targets.ts';
import type { Separator } from '../../../src-core/tables/sheet.ts';
import { DATE_ORDERS } from '../../../src-core/tables/values/read-date.ts';
import { DECIMAL_MARKS } from '../../../src-core/tables/values/read-number.ts';
import { TIME_UNITS } from '../../../src-core/tables/values/time-unit.ts';
import { byTarget, oneOf, pair, repeated, wholeBetween } from './flag-values.ts';

export interface ReadingFlags extends Pick<
  ImportChoices,
  'sheet' | 'headerRow' | 'transposed' | 'decimal' | 'dateOrder' | 'times' | 'skipBadRows'
> {
  encoding?: string;
  separator?: Separator;
  map?: ImportChoices['columns'];
  default?: ImportChoices['fill'];
  columnUnit?: ImportChoices['units'];
  where?: [column: string, value: string][];
}

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' } as const;
const separatorName = oneOf(['comma', 'semicolon', 'tab', 'pipe'], {
  ',': 'comma',
  ';': 'semicolon',
  '\t': 'tab',
  '\\t': 'tab',
  '|': 'pipe',
});
const dateOrder = oneOf(DATE_ORDERS);

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the file (each is guessed unless given):')
    .option(
      '--map <field=column>',
      'read a column as a field, as in due="Needed on"; repeatable',
      byTarget((name) => name || null),
    )
    .option(
      '--default <field=value>',
      'one value for all jobs that have none; repeatable',
      byTarget(String),
    )
    .option(
      '--column-unit <field=unit>',
      `a column's unit: ${TIME_UNITS.join(', ')}; repeatable`,
      byTarget(oneOf(TIME_UNITS)),
    )
    .option(
      '--where <column=value>',
      'read only the rows with this value; repeatable',
      repeated(pair),
    )
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option(
      '--header-row <row>',
      'the row with the column names, or 0 for none',
      wholeBetween(0, LIMITS.sheetRows),
    )
    .option('--transposed', 'each job is a column')
    .option('--no-transposed', 'each job is a row')
    .option('--encoding <name>', 'such as utf-8, utf-16le, windows-1250 or latin1')
    .option(
      '--separator <name>',
      'comma, semicolon, tab or pipe',
      (text) => SEPARATORS[separatorName(text)],
    )
    .option(
      '--decimal <mark>',
      'point or comma: how to read 1.234 and 1,234',
      oneOf(DECIMAL_MARKS, { '.': 'point', ',': 'comma' }),
    )
    .option('--date-order <order>', 'dmy, mdy or ymd: how to read 01/02/2027', (text) =>
      dateOrder(text.replace(/[./-]/g, '')),
    )
    .option(
      '--times <kind>',
      'numbers or dates: how to read a due time of 46475',
      oneOf(TIME_KINDS),
    )
    .option('--skip-bad-rows', 'leave out the rows with bad cells, and list them');
}

export function importChoices(flags: ReadingFlags): ImportChoices {
  const { sheet, headerRow, transposed, decimal, dateOrder, times, skipBadRows, where } = flags;
  const byColumn = where && [...Map.groupBy(where, ([column]) => column)];
  return {
    ...{ sheet, headerRow, transposed, decimal, dateOrder, times, skipBadRows },
    columns: flags.map,
    fill: flags.default,
    units: flags.columnUnit,
    filters: byColumn?.map(([column, pairs]) => ({
      column,
      values: pairs.map(([, value]) => value),
    })),
  };
}

/** A finding, followed by the flag that settles or changes it. */
export function withAdvice({ message, choice, target }: Finding): string {
  const field = target === 'maxDuration' ? 'duration' : target ? TARGETS[target].column : 'FIELD';
  const advice: Partial<Record<NonNullable<Finding['choice']>, string>> = {
    columns: `Use --map ${field}=COLUMN to choose a column.`,
    fill: `Use --default ${field}=VALUE to change that.`,
    units: `Use --column-unit ${field}=UNIT to change that.`,
    filters: 'Use --where COLUMN=VALUE to choose rows.',
    sheet: 'Use --sheet NAME for another.',
    decimal: 'Say which with --decimal point or --decimal comma.',
    dateOrder: 'Say which with --date-order dmy, mdy or ymd.',
    times: 'Give --start with a date for dates, or --times numbers.',
    plainUnit: 'Use --unit to change that.',
    start: 'Give --start, as in --start 2027-03-26T06:00 --zone Europe/Warsaw.',
  };
  return [message, choice && advice[choice]].filter(Boolean).join(' ');
}
