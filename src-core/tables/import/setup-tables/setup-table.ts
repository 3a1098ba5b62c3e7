import { LIMITS } from '../../../base/limits.ts';
import { cellText, isEmptyCell, type TableFile } from '../../sheet.ts';
import type { TimeScale, TimeUnit } from '../../values/time-unit.ts';
import {
  describePlace,
  findColumn,
  noSuchColumn,
  type Column,
  type Table,
  type TableRow,
} from '../1-find-table/table.ts';
import { settleFormats, type ColumnToRead } from '../4-settle-formats/settle-formats.ts';
import { readCell } from '../5-read-rows/read-cell.ts';
import type { ImportChoices } from '../terms/choices.ts';
import type { Findings } from '../terms/findings.ts';

/** What the planner has decided about a table of changeovers or rates. Whatever is absent is guessed. */
export interface SetupChoices<Part extends string> extends Pick<
  ImportChoices,
  'sheet' | 'headerRow' | 'decimal'
> {
  /** A column's name or letter, or null to leave the part unread. */
  columns?: Partial<Record<Part, string | null>>;
  /** The unit of time that the table is written in. */
  unit?: TimeUnit;
}

export interface SetupTable<Part extends string> extends Findings {
  table: Table;
  columns: Map<Part, Column>;
  /** As chosen, or as the table names it. */
  unit: TimeUnit | undefined;
}

const MOST_COLUMNS = 200;

/** Each part's column: the one chosen, or else the one that `guess` picks from those still free. */
export function mapParts<Part extends string>(
  table: Table,
  parts: readonly Part[],
  choices: SetupChoices<Part>,
  guess: (part: Part, free: Column[]) => Column | undefined,
  findings: Findings,
): Map<Part, Column> {
  const columns = new Map<Part, Column>();
  for (const part of parts) {
    const name = choices.columns?.[part];
    const column = name ? findColumn(table, name) : undefined;
    if (column) columns.set(part, column);
    else if (name) findings.problems.push({ message: noSuchColumn(table, name) });
  }
  for (const part of parts.filter((each) => choices.columns?.[each] === undefined)) {
    const taken = new Set(columns.values());
    const column = guess(
      part,
      table.columns.slice(0, MOST_COLUMNS).filter((each) => !taken.has(each)),
    );
    if (column) columns.set(part, column);
  }
  return columns;
}

/** Settles the decimal mark, and gives a reader of amounts for each of these columns. */
export function amountReaders(
  file: TableFile,
  table: Table,
  columns: readonly ColumnToRead[],
  scale: TimeScale,
  choices: Pick<ImportChoices, 'decimal'>,
  findings: Findings,
): ((row: TableRow) => number | undefined)[] {
  const isCommaSeparated = file.text?.separator === ',';
  const { formats } = settleFormats(columns, {
    table,
    rows: table.rows,
    scale,
    isCommaSeparated,
    choices,
    findings,
  });
  return columns.map(({ index, name }, at) => ({ number, cells }) => {
    if (isEmptyCell(cells[index])) return undefined;
    const reading = readCell(cells[index], formats[at]);
    const amount = 'value' in reading ? Number(reading.value) : NaN;
    if (amount >= 0 && amount <= LIMITS.magnitude) return amount;
    const reason =
      'reason' in reading
        ? reading.reason
        : amount < 0
          ? 'This cannot be negative.'
          : `The limit is ${LIMITS.magnitude}.`;
    findings.problems.push({ message: `${describePlace(table, number, name)}: ${reason}` });
    return undefined;
  });
}

/** Empty where the cell is, or is too long to be a name. */
export function nameIn({ cells }: TableRow, column: Column | undefined): string {
  const text = column ? cellText(cells[column.index]).normalize() : '';
  return text.length > LIMITS.textLength ? '' : text;
}
