/** A number that a workbook shows in another way, such as 12 shown as `0012`. */
interface FormattedNumber {
  value: number;
  shown: string;
}

/** An empty cell is `''`. A workbook's dates arrive as ISO text, and its durations as `h:mm:ss`. */
export type SheetCell = string | number | FormattedNumber;

export interface Sheet {
  name: string;
  /** `rows[0]` is the row that the planner sees as row 1. Rows may differ in length. */
  rows: SheetCell[][];
}

export const SEPARATORS = [',', ';', '\t', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

interface TextFormat {
  encoding: string;
  /** False where the file does not say which encoding it has. */
  encodingIsCertain: boolean;
  separator: Separator;
}

/** The cells of a file, before any has been given a meaning. */
export interface TableFile {
  sheets: Sheet[];
  /** Null for a workbook. */
  text: TextFormat | null;
}

export function cellText(cell: SheetCell | undefined): string {
  if (cell === undefined) return '';
  return typeof cell === 'object' ? cell.shown : String(cell).trim();
}

export function isEmptyCell(cell: SheetCell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

/** 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}
