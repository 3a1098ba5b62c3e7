import { cellText, type SheetCell } from '../../sheet.ts';
import type { DateOrder } from '../../values/read-date.ts';
import { readNumber, type DecimalMark } from '../../values/read-number.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import { describePlace, type Column, type Table, type TableRow } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { dateOrderInHeader } from '../terms/read-header.ts';
import { numberReader, type ColumnFormat } from './column-format.ts';
import { settleDateOrder } from './settle-date-order.ts';
import { settleDecimal, surveyNumbers } from './settle-decimal.ts';

export interface ColumnToRead extends Column, Pick<ColumnFormat, 'kind' | 'unit'> {}

interface FormatContext {
  table: Table;
  rows: readonly TableRow[];
  scale: TimeScale;
  isCommaSeparated: boolean;
  choices: Pick<ImportChoices, 'decimal' | 'dateOrder'>;
  findings: Findings;
}

export interface SettledFormats {
  /** One for each column that was asked about. */
  formats: ColumnFormat[];
  /** What the file itself shows, where it does. */
  guessed: { decimal: DecimalMark | null; dateOrder: DateOrder | null };
}

/** Decides how numbers and dates are written, or asks where the cells allow two readings. */
export function settleFormats(
  columns: readonly ColumnToRead[],
  context: FormatContext,
): SettledFormats {
  const { rows, scale, choices, findings } = context;
  const texts = columns.map(({ index, kind }) =>
    kind === 'text' ? [] : rows.flatMap(({ cells }) => textOf(cells[index])),
  );

  const dateColumns = columns.filter(({ kind }) => kind === 'date');
  const { order, doubt } = settleDateOrder(
    texts.filter((_, at) => columns[at].kind === 'date').flat(),
    dateColumns.map(({ header }) => dateOrderInHeader(header)).find(Boolean),
  );
  if (doubt && !choices.dateOrder) {
    const readings = doubt.readings.map(spellDate).join(' or ');
    const message = `${locate(doubt.text, dateColumns, context)} could be ${readings}.`;
    findings.problems.push({ message, choice: 'dateOrder' });
  }

  const surveys = columns.map((column, at) =>
    surveyNumbers(texts[at], numberReader({ ...column, scale })),
  );
  const marks = surveys.map((survey) => settleDecimal(survey, surveys, context.isCommaSeparated));
  const unsettled = surveys.findIndex(({ ambiguous }, at) => ambiguous.size > 0 && !marks[at]);
  if (unsettled >= 0 && !choices.decimal) {
    const [text] = surveys[unsettled].ambiguous;
    const digits = /\d+[.,]\d+/.exec(text)?.[0] ?? text;
    const readings = `${readNumber(digits, 'point')} or ${readNumber(digits, 'comma')}`;
    const message = `${locate(text, [columns[unsettled]], context)} could be ${readings}.`;
    findings.problems.push({ message, choice: 'decimal' });
  }

  const dateOrder = choices.dateOrder ?? order ?? 'dmy';
  return {
    formats: columns.map(({ kind, unit }, at) => ({
      kind,
      unit,
      scale,
      decimal: choices.decimal ?? marks[at] ?? 'point',
      dateOrder,
    })),
    guessed: { decimal: unsettled < 0 ? (marks.find(Boolean) ?? null) : null, dateOrder: order },
  };
}

function textOf(cell: SheetCell | undefined): string[] {
  return typeof cell === 'string' && cell !== '' ? [cell.trim()] : [];
}

function locate(text: string, columns: readonly Column[], { table, rows }: FormatContext): string {
  for (const { number, cells } of rows) {
    const column = columns.find(({ index }) => cellText(cells[index]) === text);
    if (column) return `${describePlace(table, number, column.name)}: ${quote(text)}`;
  }
  return quote(text);
}

function spellDate(iso: string): string {
  return new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
