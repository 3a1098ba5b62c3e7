import type { Command } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import {
  REPEAT_CHOICES,
  TIME_KINDS,
  URGENT_ENDS,
  type ImportChoices,
} from '../../../src-core/tables/import/terms/choices.ts';
import type { StatusMeaning } from '../../../src-core/tables/languages/language.ts';
import type { Separator } from '../../../src-core/tables/sheet.ts';
import { DATE_ORDERS } from '../../../src-core/tables/values/read-date.ts';
import { DECIMAL_MARKS } from '../../../src-core/tables/values/read-number.ts';
import { STATUS_MEANINGS } from '../../../src-core/tables/values/read-status.ts';
import { TIME_UNITS } from '../../../src-core/tables/values/time-unit.ts';
import { byTarget, oneOf, pair, repeated, wholeBetween } from './flag-values.ts';
import { addTableFlags } from './table-flags.ts';

export interface ReadingFlags extends Pick<
  ImportChoices,
  | 'sheet'
  | 'headerRow'
  | 'transposed'
  | 'decimal'
  | 'dateOrder'
  | 'times'
  | 'skipBadRows'
  | 'repeated'
  | 'mostUrgent'
> {
  encoding?: string;
  separator?: Separator;
  map?: ImportChoices['columns'];
  default?: ImportChoices['fill'];
  columnUnit?: ImportChoices['units'];
  where?: [column: string, value: string][];
  status?: ImportChoices['statuses'];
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

const meaning = oneOf(STATUS_MEANINGS, { hold: 'held', 'on-hold': 'held', 'on hold': 'held' });

function statusMeaning(text: string): { value: string; meaning: StatusMeaning } {
  const [value, name] = pair(text);
  return { value, meaning: meaning(name) };
}

export function addReadingFlags(command: Command): Command {
  return addTableFlags(command)
    .optionsGroup('Reading the file (each is guessed unless given):')
    .option(
      '--map <field=column>',
      'read a column as a field, as in due="Needed on", or none, as in status=; repeatable',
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
      'read only the rows with this value, or with column!=value those without; repeatable',
      repeated(pair),
    )
    .option(
      '--repeated <choice>',
      'merge or separate: rows of one order that agree (default: separate)',
      oneOf(REPEAT_CHOICES),
    )
    .option(
      '--most-urgent <end>',
      'lowest or highest: for priorities that are numbers',
      oneOf(URGENT_ENDS),
    )
    .option(
      '--status <value=meaning>',
      'what a status means: open, finished, cancelled or held; repeatable',
      repeated(statusMeaning),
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
  return {
    ...{ sheet, headerRow, transposed, decimal, dateOrder, times, skipBadRows },
    repeated: flags.repeated,
    mostUrgent: flags.mostUrgent,
    statuses: flags.status,
    columns: flags.map,
    fill: flags.default,
    units: flags.columnUnit,
    filters: where?.map(([column, value]) => ({
      column: column.replace(/\s*!$/, ''),
      values: [value],
      isNot: column.endsWith('!'),
    })),
  };
}
