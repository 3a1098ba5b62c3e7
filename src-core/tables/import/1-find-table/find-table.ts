import { DuelineError } from '../../../base/errors.ts';
import { cellText, isEmptyCell, type Sheet, type SheetCell } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, quote } from '../terms/findings.ts';
import { cutTable, transpose, type Layout, type Table } from './table.ts';

/** How strongly a line of cells looks like the header that is being looked for. 0 is not at all. */
export type HeaderScore = (names: string[]) => number;

type LayoutChoices = Pick<ImportChoices, 'sheet' | 'transposed' | 'headerRow'>;

interface Candidate extends Layout {
  sheet: Sheet;
  score: number;
}

/** The score of a header that names a due date and a duration. */
export const COMPLETE_HEADER = 6;
const LINES_SEARCHED = 100;
const NAMES_SEARCHED = 500;

/** Picks the sheet, the direction and the header row. Among equals, the first wins. */
export function findTable(sheets: Sheet[], choices: LayoutChoices, score: HeaderScore): Table {
  const candidates = chosenSheets(sheets, choices.sheet).flatMap((sheet) =>
    (choices.transposed === undefined ? [false, true] : [choices.transposed]).map((transposed) =>
      bestHeader(sheet, transposed, choices.headerRow, score),
    ),
  );
  const { sheet, transposed, headerRow } = candidates.reduce((best, next) =>
    weight(next) > weight(best) ? next : best,
  );
  return cutTable(sheet, { transposed, headerRow });
}

/** Jobs as columns are rare: a stray word down the side, or jobs named like fields, is not enough. */
function weight({ transposed, score }: Candidate): number {
  return transposed ? Math.min(score - 1.5, COMPLETE_HEADER - 0.5) : score;
}

export function chosenSheets(sheets: Sheet[], name: string | undefined): Sheet[] {
  if (name === undefined) {
    const filled = sheets.filter(({ rows }) => rows.some((row) => !row.every(isEmptyCell)));
    if (filled.length === 0) throw new DuelineError('bad-input', 'The file is empty.');
    return filled;
  }
  const sheet =
    sheets.find((each) => each.name === name) ??
    sheets.find((each) => foldText(each.name) === foldText(name)) ??
    sheets[Number(name) - 1];
  if (sheet) return [sheet];
  if (sheets.every((each) => each.name === '')) {
    throw new DuelineError(
      'bad-input',
      `There is no sheet ${quote(name)}. Only a workbook has sheets.`,
    );
  }
  const names = sheets.map((each) => quote(each.name));
  throw new DuelineError(
    'bad-input',
    `There is no sheet ${quote(name)}. The file has ${listSome(names, 20)}.`,
  );
}

function bestHeader(
  sheet: Sheet,
  transposed: boolean,
  headerRow: number | undefined,
  score: HeaderScore,
): Candidate {
  const depth = Math.max(LINES_SEARCHED, headerRow ?? 0);
  const lines = transposed
    ? transpose(sheet.rows.slice(0, NAMES_SEARCHED), depth)
    : sheet.rows.slice(0, depth);
  const scoreOf = (line: SheetCell[] = []): number =>
    score(line.slice(0, NAMES_SEARCHED).map(cellText).filter(hasLetters));
  if (headerRow !== undefined) {
    return { sheet, transposed, headerRow, score: scoreOf(lines[headerRow - 1]) };
  }
  const scores = lines.map(scoreOf);
  const best = Math.max(0, ...scores);
  const found = scores.indexOf(best);
  const isConvincing = best > 1 || (best > 0 && found + 1 >= firstFullRow(lines));
  return { sheet, transposed, headerRow: isConvincing ? found + 1 : wordsRow(lines), score: best };
}

/** Titles are narrower than the table below them. */
function firstFullRow(lines: SheetCell[][]): number {
  const widths = lines.map((line) => line.filter((cell) => !isEmptyCell(cell)).length);
  const widest = Math.max(0, ...widths);
  return widths.findIndex((width) => width > 0.7 * widest) + 1;
}

/** Where no name is known: the first full row if it holds only words, and else no header. */
function wordsRow(lines: SheetCell[][]): number {
  const row = firstFullRow(lines);
  const names = (lines[row - 1] ?? []).map(cellText).filter((name) => name !== '');
  return names.filter(hasLetters).length > 0.7 * names.length ? row : 0;
}

function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text);
}
