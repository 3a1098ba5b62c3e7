import { LIMITS } from '../../model/limits.ts';
import type { ChangeoverRule } from '../../model/scenario.ts';
import { isEmptyCell, type TableFile } from '../sheet.ts';
import type { TimeScale } from '../values/time-unit.ts';
import type { ImportChoices } from './choices.ts';
import { findTable } from './find-table.ts';
import { count, listSome, quote, type Findings } from './findings.ts';
import { listColumns } from './map-columns.ts';
import { readCell, type ColumnFormat, type Reading } from './read-cell.ts';
import { headerWords, unitInHeader } from './read-header.ts';
import { settleFormats, type ColumnToRead } from './settle-formats.ts';
import { describePlace, type Table, type TableRow } from './table.ts';

type Part = keyof ChangeoverRule;

const PARTS: Record<Part, { kind: ColumnFormat['kind']; names: string[] }> = {
  from: { kind: 'text', names: ['from', 'von', 'z'] },
  to: { kind: 'text', names: ['to', 'nach', 'do', 'na'] },
  time: { kind: 'length', names: ['time', 'duration', 'zeit', 'dauer', 'rustzeit', 'czas'] },
  cost: { kind: 'number', names: ['cost', 'costs', 'kosten', 'rustkosten', 'koszt'] },
};
const PART_NAMES = Object.keys(PARTS) as Part[];

/** Reads a table with the columns `from`, `to`, `time` and `cost`. An empty time or cost is 0. */
export function readChangeovers(
  file: TableFile,
  scale: TimeScale,
  choices: Pick<ImportChoices, 'decimal'>,
): Omit<Findings, 'badCells'> & { rules: ChangeoverRule[] } {
  const findings: Findings = { problems: [], badCells: [], notes: [] };
  const table = findTable(
    file.sheets,
    { transposed: false },
    (names) => new Set(names.flatMap((name) => partNamed(name) ?? [])).size,
  );
  const columns = PART_NAMES.flatMap((part) => {
    const column = table.columns.find(({ header }) => partNamed(header) === part);
    const unit = part === 'time' ? unitInHeader(column?.header ?? '') : undefined;
    return column ? [{ ...column, part, kind: PARTS[part].kind, unit }] : [];
  });
  if (columns.length < 3 || columns[0].part !== 'from' || columns[1].part !== 'to') {
    findings.problems.push({
      message: `Changeovers need the columns from, to, time and cost. ${listColumns(table)}`,
    });
    return { ...findings, rules: [] };
  }
  const unread = table.columns.filter(
    ({ index }) => !columns.some((column) => column.index === index),
  );
  if (unread.length > 0) {
    findings.notes.push({
      message: `Not read: ${listSome(
        unread.map(({ name }) => quote(name)),
        100,
      )}.`,
    });
  }

  const { rows } = table;
  const isCommaSeparated = file.text?.separator === ',';
  const { formats } = settleFormats(columns, {
    table,
    rows,
    scale,
    isCommaSeparated,
    choices,
    findings,
  });
  const rowOfPair = new Map<string, number>();
  const rules = rows.map((row) => {
    const refuse = (reason: string, column?: string): void => {
      findings.problems.push({ message: `${describePlace(table, row.number, column)}: ${reason}` });
    };
    const rule: ChangeoverRule = { from: '', to: '', time: 0, cost: 0 };
    columns.forEach((column, at) => {
      const reading = readPart(row, column, formats[at]);
      if ('value' in reading) Object.assign(rule, { [column.part]: reading.value });
      else refuse(reading.reason, column.name);
    });
    const pair = JSON.stringify([rule.from, rule.to]);
    if (rowOfPair.has(pair)) refuse(`This pair is already listed in row ${rowOfPair.get(pair)}.`);
    else rowOfPair.set(pair, row.number);
    if (file.text && hasSlipped(table, row)) {
      refuse(
        `The row has ${count(row.cells.length, 'cell')}, but the header has ${table.headerLength}.`,
      );
    }
    return rule;
  });
  return { ...findings, rules };
}

function partNamed(header: string): Part | undefined {
  const words = headerWords(header).filter((word) => !['changeover', 'setup'].includes(word));
  return PART_NAMES.find((part) => PARTS[part].names.includes(words[0]));
}

function readPart(
  { cells }: TableRow,
  { index, kind }: ColumnToRead,
  format: ColumnFormat,
): Reading {
  if (isEmptyCell(cells[index]))
    return kind === 'text' ? { reason: 'A family is needed.' } : { value: 0 };
  const reading = readCell(cells[index], format);
  const amount = 'value' in reading && typeof reading.value === 'number' ? reading.value : 0;
  if (amount < 0) return { reason: 'This cannot be negative.' };
  return amount > LIMITS.magnitude
    ? { reason: `This is too large. The limit is ${LIMITS.magnitude}.` }
    : reading;
}

function hasSlipped({ headerLength }: Table, { cells }: TableRow): boolean {
  return !cells.slice(headerLength).every(isEmptyCell);
}
