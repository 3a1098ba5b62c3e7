import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { DuelineError, toErrorData } from '../../src-core/base/errors.ts';
import type { Sheet, SheetCell } from '../../src-core/tables/sheet.ts';
import { checkArchive } from './check-archive.ts';
import { checkCount } from './file-limits.ts';
import { workbookCell } from './workbook-cell.ts';

const DAMAGED =
  'The file is damaged, or is not a workbook. Open it in a spreadsheet and save it as xlsx or CSV.';

// Excel 95 files, which old ERP systems still write, are in a code page.
XLSX.set_cptable(codePages);

/** Reads xlsx, xls and ods, and the HTML or XML text that some systems save as xls. */
export function readWorkbook(content: Buffer | string): Sheet[] {
  const book = parse(content);
  const is1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const isHidden = (name: string): number =>
    Number(Boolean(book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.Hidden));
  let cells = 0;
  return book.SheetNames.toSorted((a, b) => isHidden(a) - isHidden(b)).map((name) => {
    const rows: SheetCell[][] = [];
    const put = (row: number, column: number, cell: SheetCell): void => {
      checkCount('sheetRows', row + 1);
      checkCount('sheetColumns', column + 1);
      while (rows.length <= row) rows.push([]);
      for (; rows[row].length <= column; cells++) rows[row].push('');
      checkCount('sheetCells', cells);
      rows[row][column] = cell;
    };
    const sheet: XLSX.WorkSheet | undefined = book.Sheets[name];
    if (!sheet) throw new DuelineError('bad-input', DAMAGED);
    // A sheet's declared range may be wrong or vast, so only the cells that exist are visited.
    (sheet as XLSX.DenseWorkSheet)['!data']?.forEach((line, row) =>
      line?.forEach((source, column) => {
        const cell = source ? workbookCell(source, is1904) : '';
        if (cell !== '') put(row, column, cell);
      }),
    );
    // A value merged down several rows, such as an order number, holds for each of them.
    for (const { s: first, e: last } of sheet['!merges'] ?? []) {
      const cell = first.c === last.c ? (rows[first.r]?.[first.c] ?? '') : '';
      const end = cell === '' ? first.r : Math.min(last.r, rows.length - 1);
      for (let row = first.r + 1; row <= end; row++) put(row, first.c, cell);
    }
    return { name, rows };
  });
}

function parse(content: Buffer | string): XLSX.WorkBook {
  try {
    if (typeof content !== 'string' && content.toString('latin1', 0, 2) === 'PK')
      checkArchive(content);
    return XLSX.read(content, {
      type: typeof content === 'string' ? 'string' : 'buffer',
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      cellText: false,
      // Only as a stub does a formula with no result show up at all.
      sheetStubs: true,
    });
  } catch (cause) {
    if (cause instanceof DuelineError) throw cause;
    const message = /password|encrypt/i.test(toErrorData(cause).message)
      ? 'The workbook is protected by a password. Save a copy without one.'
      : DAMAGED;
    throw new DuelineError('bad-input', message, { cause });
  }
}
