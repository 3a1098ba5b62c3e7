import * as XLSX from '@e965/xlsx';
import type { OutCell, OutSheet } from '../../src-core/tables/export/out-sheet.ts';
import { isoToSerial } from '../../src-core/tables/values/serial-date.ts';

const WIDTHS = { least: 10, most: 90, number: 12, margin: 3 };
const TEXT_FORMAT = '@';
const DATE_FORMAT = 'yyyy-mm-dd hh:mm:ss';

export function writeWorkbook(sheets: readonly OutSheet[]): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const { name, rows } of sheets) {
    const [header] = rows;
    const ref = XLSX.utils.encode_range(
      { r: 0, c: 0 },
      { r: rows.length - 1, c: header.length - 1 },
    );
    const sheet = {
      '!ref': ref,
      '!data': rows.map((row) => row.map(toCell)),
      '!cols': header.map((_, column) => ({ wch: widthOf(rows, column) })),
    };
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true });
}

/** The text format keeps `=A1` and `0012` as they are, even after the planner edits the cell. */
function toCell(cell: OutCell): XLSX.CellObject {
  if (typeof cell === 'number') return { t: 'n', v: cell };
  if (typeof cell === 'string')
    return cell === '' ? { t: 'z' } : { t: 's', v: escapeCodes(cell), z: TEXT_FORMAT };
  if (cell.local === null) return toCell(cell.iso);
  return { t: 'n', v: isoToSerial(cell.local), z: DATE_FORMAT.slice(0, cell.local.length) };
}

/** In xlsx, `_x0041_` stands for the letter A, and SheetJS does not escape it. */
function escapeCodes(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

function widthOf(rows: readonly OutCell[][], column: number): number {
  const widest = rows.reduce((width, row) => Math.max(width, lengthOf(row[column] ?? '')), 0);
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, widest + WIDTHS.margin));
}

function lengthOf(cell: OutCell): number {
  if (typeof cell === 'number') return Math.min(WIDTHS.number, String(cell).length);
  return typeof cell === 'string' ? cell.length : (cell.local ?? cell.iso).length;
}
