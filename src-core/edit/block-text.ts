import Papa from 'papaparse';

/** What a spreadsheet would take for a formula, and such text that already has its guard. */
const FORMULA = /^'*[=+@-]/;
const NEGATIVE_NUMBER = /^-[\d.,]+(e[+-]?\d+)?$/;

/** Cells as a spreadsheet puts them on the clipboard. */
export function writeBlock(rows: readonly (readonly string[])[]): string {
  const guard = (text: string): string =>
    FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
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
  return rows.map((row) => row.map((cell) => (FORMULA.test(cell) ? cell.replace(/^'/, '') : cell)));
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
