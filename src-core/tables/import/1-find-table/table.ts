import { DuelineError } from '../../../base/errors.ts';
import { LIMITS } from '../../../base/limits.ts';
import { cellText, columnLetter, isEmptyCell, type Sheet, type SheetCell } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import { listSome, quote } from '../terms/findings.ts';
import { joinHeaderLines } from './join-header-lines.ts';

const SAMPLED_ROWS = 500;

export interface Layout {
  transposed: boolean;
  /** Counted from 1. With 0 there is no header. */
  headerRow: number;
}

export interface Column {
  index: number;
  /** As written in the file. It may be empty or repeated. */
  header: string;
  /** Unique within the table. */
  name: string;
}

export interface TableRow {
  /** As the planner counts it, from 1. */
  number: number;
  cells: SheetCell[];
}

/** A sheet's header and the rows below it that hold anything. A transposed sheet is turned first. */
export interface Table extends Layout {
  sheet: string;
  columns: Column[];
  /** How many cells the header has, empty ones included. */
  headerLength: number;
  rows: TableRow[];
}

export function cutTable(sheet: Sheet, layout: Layout): Table {
  const lines = layout.transposed ? transpose(sheet.rows) : sheet.rows;
  const firstLine = lines[layout.headerRow - 1] ?? [];
  const joined = joinHeaderLines(firstLine, lines[layout.headerRow] ?? []);
  const header = joined ?? firstLine;
  const headerEnd = layout.headerRow + (joined ? 1 : 0);
  const rows = lines
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ number, cells }) => number > headerEnd && !cells.every(isEmptyCell));
  const used = new Set<number>();
  for (const cells of [header, ...rows.map((row) => row.cells)]) {
    cells.forEach((cell, index) => isEmptyCell(cell) || used.add(index));
  }
  const names = new Set<string>();
  const columns = [...used]
    .sort((a, b) => a - b)
    .map((index) => {
      const text = cellText(header[index]).slice(0, LIMITS.textLength).replace(/\s+/g, ' ');
      const letter = letterOf(layout, index);
      const plain = text || letter;
      const name = names.has(plain) ? `${plain} (${letter})` : plain;
      names.add(name);
      return { index, header: text, name };
    });
  return { ...layout, sheet: sheet.name, columns, headerLength: header.length, rows };
}

export function transpose(rows: readonly SheetCell[][], most = Infinity): SheetCell[][] {
  const widest = rows.reduce((width, row) => Math.max(width, row.length), 0);
  const length = Math.min(most, widest);
  if (most === Infinity && length * rows.length > LIMITS.sheetCells) {
    throw new DuelineError('bad-input', 'The sheet is too large to be read with jobs as columns.');
  }
  return Array.from({ length }, (_, index) => rows.map((row) => row[index] ?? ''));
}

/** Enough of a column's filled cells to tell what it holds. */
export function sampleTexts({ rows }: Table, { index }: Column): string[] {
  const texts: string[] = [];
  for (const { cells } of rows) {
    if (!isEmptyCell(cells[index])) texts.push(cellText(cells[index]).slice(0, LIMITS.textLength));
    if (texts.length === SAMPLED_ROWS) break;
  }
  return texts;
}

/** By its name, whatever the case and accents, or else by its letter. */
export function findColumn(table: Table, name: string): Column | undefined {
  const folded = foldText(name);
  return (
    table.columns.find((column) => column.name === name) ??
    table.columns.find((column) => foldText(column.name) === folded) ??
    table.columns.find((column) => letterOf(table, column.index) === name)
  );
}

/** The heading that a spreadsheet shows for a row of the table. */
export function rowLabel({ transposed }: Layout, number: number): string {
  return transposed ? columnLetter(number - 1) : String(number);
}

export function rowWord({ transposed }: Layout): string {
  return transposed ? 'column' : 'row';
}

/** `Row 7, column "Due"`, or the other way round where jobs are columns. */
export function describePlace(layout: Layout, row: number, column?: string): string {
  const [along, across] = layout.transposed ? ['Column', 'row'] : ['Row', 'column'];
  const place = `${along} ${rowLabel(layout, row)}`;
  return column === undefined ? place : `${place}, ${across} ${quote(column)}`;
}

function letterOf({ transposed }: Layout, index: number): string {
  return transposed ? String(index + 1) : columnLetter(index);
}

export function noSuchColumn(table: Table, name: string): string {
  return `There is no column ${quote(name)}. ${listColumns(table)}`;
}

export function listColumns(table: Table): string {
  const names = table.columns.map(({ name }) => quote(name));
  return `The columns are ${listSome(names, 50)}.`;
}

export function valuesIn(rows: readonly TableRow[], column: number): string[] {
  return [...new Set(rows.map(({ cells }) => cellText(cells[column])))];
}

export function describeLayout(table: Table): string {
  const sheet = table.sheet === '' ? '' : `The sheet ${quote(table.sheet)} was read. `;
  const header =
    table.headerRow === 0
      ? 'No header was found.'
      : `${describePlace(table, table.headerRow)} was taken as the header.`;
  return `${sheet}${header} ${listColumns(table)}`;
}
