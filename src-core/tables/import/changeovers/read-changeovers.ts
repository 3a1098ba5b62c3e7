import { unlessRefused } from '../../../format/formatter.ts';
import { LIMITS } from '../../../base/limits.ts';
import { NEVER, type ChangeoverRule, type Changeovers } from '../../../model/scenario.ts';
import { cellText, isEmptyCell, type SheetCell, type TableFile } from '../../sheet.ts';
import { saysNever } from '../../values/read-never.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import { findTable } from '../1-find-table/find-table.ts';
import { describePlace, listColumns, type Table } from '../1-find-table/table.ts';
import { describeUnread } from '../2-map-columns/describe-mapping.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import { settleFormats, type ColumnToRead } from '../4-settle-formats/settle-formats.ts';
import { readCell, type Reading } from '../5-read-rows/read-cell.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { count, listSome, quote, type Finding, type Findings } from '../terms/findings.ts';
import { headerWords, readHeader, unitInHeader } from '../terms/read-header.ts';

export const CHANGEOVER_SHEET = 'Changeovers';

type Part = keyof ChangeoverRule;

interface PartColumn extends ColumnToRead {
  part: Part;
}

const PARTS: Record<Part, { kind: ColumnFormat['kind']; names: string[] }> = {
  from: { kind: 'text', names: ['from', 'von', 'z'] },
  to: { kind: 'text', names: ['to', 'nach', 'do', 'na'] },
  time: { kind: 'length', names: ['time', 'duration', 'zeit', 'dauer', 'rustzeit', 'czas'] },
  cost: { kind: 'number', names: ['cost', 'costs', 'kosten', 'rustkosten', 'koszt'] },
};
const PART_NAMES = Object.keys(PARTS) as Part[];

/** As in 999, 99,999 or 1000000: what is written where a program has no word for never. */
const PLACEHOLDER =
  /^(?:9{3}|9{1,3}(?:[., ]?999)+|10{0,2}(?:[., ]?000){2,}|100[., ]?000)(?:[.,]00?)?$/;

/**
 * Reads a table with the columns `from`, `to`, `time` and `cost`. An empty time or cost is 0, and
 * `never` in either forbids the pair.
 */
export function readChangeovers(
  file: TableFile,
  scale: TimeScale,
  choices: Pick<ImportChoices, 'decimal'> = {},
): Findings & { rules: ChangeoverRule[] } {
  const findings: Findings = { problems: [], badCells: [], notes: [] };
  const { table, columns } = findChangeoverTable(file);
  if (!columns) {
    const message = `Changeovers need the columns from, to, time and cost. ${listColumns(table)}`;
    return { ...findings, problems: [{ message }], rules: [] };
  }
  findings.notes.push(...describeUnread(table, columns));

  const isCommaSeparated = file.text?.separator === ',';
  const context = { table, rows: table.rows, scale, isCommaSeparated, choices, findings };
  const { formats } = settleFormats(columns, context);
  const rowOfPair = new Map<string, number>();
  const rules = table.rows.map(({ number, cells }) => {
    const refuse = (reason: string, column?: string): void => {
      findings.problems.push({ message: `${describePlace(table, number, column)}: ${reason}` });
    };
    const rule: ChangeoverRule = { from: '', to: '', time: 0, cost: 0 };
    const isNever = columns.some(
      ({ index, kind }) => kind !== 'text' && saysNever(cellText(cells[index])),
    );
    columns.forEach(({ index, part, name, kind }, at) => {
      // Beside `never`, a dash or `n/a` has only one meaning.
      if (isNever && kind !== 'text' && !/\d/.test(cellText(cells[index]))) return;
      const reading = readPart(cells[index], formats[at]);
      if ('value' in reading) Object.assign(rule, { [part]: reading.value });
      else refuse(reading.reason, name);
    });
    if (isNever) rule.time = NEVER;
    const pair = JSON.stringify([rule.from, rule.to]);
    if (rowOfPair.has(pair)) refuse(`This pair is already listed in row ${rowOfPair.get(pair)}.`);
    else rowOfPair.set(pair, number);
    const isShort = columns.some(({ index }) => index >= cells.length);
    if (file.text && (isShort || !cells.slice(table.headerLength).every(isEmptyCell))) {
      refuse(
        `The row has ${count(cells.length, 'cell')}, but the header has ${table.headerLength}.`,
      );
    }
    return rule;
  });
  findings.notes.push(...describePlaceholders(table, columns), ...describeSelfBans(rules));
  return { ...findings, rules };
}

function describePlaceholders(table: Table, columns: readonly PartColumn[]): Finding[] {
  const time = columns.find(({ part }) => part === 'time');
  const row = time && table.rows.find(({ cells }) => PLACEHOLDER.test(cellText(cells[time.index])));
  if (!row) return [];
  const cell = `${describePlace(table, row.number, time.name)}: ${quote(cellText(row.cells[time.index]))}`;
  return [{ message: `${cell} is read as a time. To forbid a changeover, write "${NEVER}".` }];
}

/** A table made from a grid may have `inf` on its diagonal only to say that it is no changeover. */
function describeSelfBans(rules: readonly ChangeoverRule[]): Finding[] {
  const families = rules.flatMap(({ from, to, time }) =>
    from === to && time === NEVER ? quote(from) : [],
  );
  if (families.length === 0) return [];
  return [
    { message: `No job may directly follow one of its own family in ${listSome(families, 5)}.` },
  ];
}

/** A file that holds a changeover table and nothing else. */
export function isChangeoverFile(file: TableFile): boolean {
  const found = file.sheets.length === 1 ? unlessRefused(() => findChangeoverTable(file)) : null;
  if (!found?.columns || found.table.columns.length > PART_NAMES.length) return false;
  return found.table.columns.every(({ header }) => readHeader(header)?.target !== 'due');
}

/** Our own workbooks carry the table in a sheet. It never replaces one that the scenario has. */
export function withChangeoverSheet(
  own: Changeovers,
  file: TableFile,
  scale: TimeScale,
  findings: Findings,
): Changeovers {
  const sheets = file.sheets.filter(({ name }) => name === CHANGEOVER_SHEET);
  const read =
    sheets.length > 0 && unlessRefused(() => readChangeovers({ ...file, sheets }, scale));
  if (!read) return own;
  const sheet = `the sheet ${quote(CHANGEOVER_SHEET)}`;
  const obstacle =
    own.rules.length > 0 ? 'The scenario has its own table.' : read.problems.at(0)?.message;
  findings.notes.push({
    message: obstacle
      ? `Did not read ${sheet}. ${obstacle}`
      : `Read ${count(read.rules.length, 'changeover')} from ${sheet}.`,
  });
  if (obstacle) return own;
  findings.notes.push(...read.notes.map(({ message }) => ({ message: `In ${sheet}: ${message}` })));
  return { ...own, rules: read.rules };
}

function findChangeoverTable(file: TableFile): { table: Table; columns: PartColumn[] | null } {
  const score = (names: string[]): number =>
    new Set(names.flatMap((name) => partNamed(name) ?? [])).size;
  const table = findTable(file.sheets, { transposed: false }, score);
  const columns = PART_NAMES.flatMap((part) => {
    const column = table.columns.find(({ header }) => partNamed(header) === part);
    const unit = part === 'time' ? unitInHeader(column?.header ?? '') : undefined;
    return column ? [{ ...column, part, kind: PARTS[part].kind, unit }] : [];
  });
  const isComplete = columns.length > 2 && columns[0].part === 'from' && columns[1].part === 'to';
  return { table, columns: isComplete ? columns : null };
}

function partNamed(header: string): Part | undefined {
  const words = headerWords(header).filter((word) => !['changeover', 'setup'].includes(word));
  return PART_NAMES.find((part) => PARTS[part].names.includes(words[0]));
}

function readPart(cell: SheetCell, format: ColumnFormat): Reading {
  if (isEmptyCell(cell)) {
    return format.kind === 'text' ? { reason: 'A family is needed.' } : { value: 0 };
  }
  const reading = readCell(cell, format);
  if ('reason' in reading && format.kind === 'length' && !/\d/.test(cellText(cell))) {
    return { reason: `${reading.reason} Write 0 if it takes no time, or "${NEVER}" to forbid it.` };
  }
  const amount = 'value' in reading && typeof reading.value === 'number' ? reading.value : 0;
  if (amount < 0) return { reason: 'This cannot be negative.' };
  if (amount > LIMITS.magnitude) return { reason: `The limit is ${LIMITS.magnitude}.` };
  return reading;
}
