import Papa from 'papaparse';
import { readHeader } from '../tables/import/terms/read-header.ts';
import { guardFormula, unguardFormula } from '../tables/values/formula-guard.ts';

const NEGATIVE_NUMBER = /^-[\d.,]+(e[+-]?\d+)?$/;

/** Cells as a spreadsheet puts them on the clipboard. */
export function writeBlock(rows: readonly (readonly string[])[]): string {
  const guard = (text: string): string => (NEGATIVE_NUMBER.test(text) ? text : guardFormula(text));
  const lines = Papa.unparse(
    rows.map((row) => row.map(guard)),
    { delimiter: '\t', newline: '\n' },
  );
  return `${lines}\n`;
}

export function readBlock(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Spreadsheets do not quote a cell such as `"Big" order`, which would swallow the cells after it.
  const isLiteral = errors.length > 0 || data.length === 0;
  const rows = isLiteral ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardFormula));
}

/** Such a block is a table to import, since its columns need not be in the grid's order. */
export function hasHeadings(block: readonly string[][]): boolean {
  const headings = block[0].filter((cell) => !/\d/.test(cell) && readHeader(cell) !== null);
  return block.length > 1 && headings.length > 1;
}

/** Repeats a block over a selection that is a whole number of times its size, as spreadsheets do. */
export function tileBlock(block: string[][], height: number, width: number): string[][] {
  const blockWidth = block[0].length;
  const rows = height % block.length === 0 ? height : block.length;
  const repeats = width % blockWidth === 0 ? width / blockWidth : 1;
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: repeats }, () => block[row % block.length]).flat(),
  );
}
