import Papa from 'papaparse';
import { DuelineError } from '../../src-core/base/errors.ts';
import { jobHeaderScore } from '../../src-core/tables/import/1-find-table/job-header-score.ts';
import { SEPARATORS, type Separator } from '../../src-core/tables/sheet.ts';
import { unguardFormula } from '../../src-core/tables/values/formula-guard.ts';
import { checkCount } from './file-limits.ts';

const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 100;
/** Among equals the comma comes last, since it also stands in numbers and names. */
const PREFERENCE: readonly Separator[] = ['\t', ';', '|', ','];
const END_OF_FILE = '\x1a';

/** Cuts CSV or TSV text into cells. Empty lines stay, so that rows keep their numbers. */
export function readDelimited(
  source: string,
  chosen?: Separator,
): { rows: string[][]; separator: Separator } {
  const text = withoutEmptyTail(source).replace(/\r\r\n|\r\n?/g, '\n');
  const declared = SEPARATORS.find((each) => each === /^"?sep=(.)"?(?:\n|$)/i.exec(text)?.[1]);
  const separator = chosen ?? declared ?? guessSeparator(text.slice(0, SAMPLE_LENGTH));
  const lines = occurrences(text, '\n') + 1;
  checkCount('sheetRows', lines);
  checkCount('sheetCells', lines + occurrences(text, separator));

  const { data, errors } = parse(text, separator);
  const [error] = errors;
  if (error) {
    const cause =
      error.code === 'MissingQuotes'
        ? 'A quotation mark is never closed.'
        : 'A quotation mark inside a quoted value must be doubled.';
    throw new DuelineError('bad-input', `Row ${(error.row ?? 0) + 1}: ${cause}`);
  }
  for (const row of data) checkCount('sheetColumns', row.length);
  return { rows: data.map((row) => row.map((cell) => unguardFormula(cell.trim()))), separator };
}

/** The separator that reveals a known header, or else the one that cuts the most rows alike. */
function guessSeparator(sample: string): Separator {
  const headerScore = jobHeaderScore({});
  const trials = PREFERENCE.map((separator) => {
    const { data } = parse(sample, separator, SAMPLE_ROWS);
    const cut = data.filter((row) => row.length > 1);
    const alike = [...Map.groupBy(cut, (row) => row.length).values()].map((rows) => rows.length);
    const header = Math.max(0, ...cut.map((row) => headerScore(row.slice(0, 200))));
    return { separator, score: (header > 3 ? header * SAMPLE_ROWS : 0) + Math.max(0, ...alike) };
  });
  const best = trials.reduce((leader, next) => (next.score > leader.score ? next : leader));
  return best.score > 0 ? best.separator : ',';
}

/** A space before the opening quote would hide it from the parser. */
function withoutSpaceBeforeQuotes(text: string, separator: Separator): string {
  if (!text.includes(' "')) return text;
  const quotedCell = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
  return text.replace(quotedCell, '$1$2');
}

function parse(text: string, separator: Separator, preview = 0): Papa.ParseResult<string[]> {
  const tidy = withoutSpaceBeforeQuotes(text, separator);
  return Papa.parse<string[]>(tidy, { delimiter: separator, newline: '\n', preview });
}

/** A spreadsheet may save a million empty rows after the last full one. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && `\r\n\t ,;|${END_OF_FILE}`.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(new RegExp(`[\r\n${END_OF_FILE}]`));
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}
