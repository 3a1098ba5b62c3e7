import Papa from 'papaparse';
import type { OutCell, OutSheet } from '../../src-core/tables/export/out-sheet.ts';
import { guardFormula } from '../../src-core/tables/values/formula-guard.ts';
import { decimalMarkOf } from '../../src-core/tables/values/locale-habits.ts';

const BYTE_ORDER_MARK = '\ufeff';

/**
 * With a locale, CSV as a spreadsheet there opens it: its separator, its decimal mark and local
 * dates. Without one, CSV for programs: commas, decimal points and ISO 8601.
 */
export function writeDelimited({ rows }: OutSheet, locale: string | null): Uint8Array {
  const hasDecimalComma = locale !== null && decimalMarkOf(locale) === 'comma';
  const spell = (cell: OutCell): string => {
    if (typeof cell === 'string') return guardFormula(cell);
    if (typeof cell === 'number') return hasDecimalComma ? withDecimalComma(cell) : String(cell);
    return locale !== null && cell.local !== null
      ? cell.local.replace('T', ' ')
      : guardFormula(cell.iso);
  };
  const text = Papa.unparse(
    rows.map((row) => row.map(spell)),
    {
      delimiter: hasDecimalComma ? ';' : ',',
      // A spreadsheet set to another separator would otherwise cut `a;=b` into text and a formula.
      quotes: (value: string) => /[;\t]|,\D/.test(value),
    },
  );
  // Excel reads UTF-8 only behind this mark, but some programs trip over it.
  return Buffer.from(`${/\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK : ''}${text}\r\n`);
}

/** `1,234` could be read as a thousand and more, and `1,2340` cannot. */
function withDecimalComma(value: number): string {
  return String(value)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
    .replace('.', ',');
}
