import * as XLSX from '@e965/xlsx';
import type { SheetCell } from '../../src-core/tables/sheet.ts';
import { serialToIso } from '../../src-core/tables/values/serial-date.ts';

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const ERRORS: Record<number, string> = {
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

/** A workbook keeps dates and durations as numbers. Only the cell's format tells them apart. */
export function workbookCell(
  { t: type, v: value, z, f: formula }: XLSX.CellObject,
  is1904: boolean,
): SheetCell {
  // A formula that was never calculated must not pass for an empty cell.
  if (type === 'z' || value === undefined || value === null) return formula ? `=${formula}` : '';
  if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
  if (typeof value !== 'number')
    return value instanceof Date ? value.toISOString().slice(0, 19) : String(value);
  if (!Number.isFinite(value)) return '#NUM!';
  const format = typeof z === 'string' ? z : 'General';
  if (format === 'General') return value;

  const codes = format
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '')
    .toLowerCase();
  if (/[dyhms]/.test(codes) && value >= 0 && value < LAST_SERIAL) {
    const isDate = /[dy]/.test(codes) || !/[hs[]/.test(codes);
    return isDate
      ? dateText(value + (is1904 ? DAYS_FROM_1900_TO_1904 : 0), codes)
      : clockText(value, codes);
  }
  const showsMore = /^0{2,}(?![.,0])|0\\?-0|"[^"]*\p{L}|\\\p{L}/u.test(format);
  return showsMore ? { value, shown: shownText(format, value) } : value;
}

function dateText(serial: number, codes: string): string {
  const [day, time] = serialToIso(serial).split('T');
  if (time === '00:00:00' && !codes.includes('h')) return day;
  return `${day} ${codes.includes('s') ? time : time.replace(/:00$/, '')}`;
}

function clockText(days: number, codes: string): string {
  const seconds = Math.round(days * 86_400);
  const minutesAndSeconds = new Date(seconds * 1000).toISOString().slice(14, 19);
  // Under a header that says mm:ss, two minutes written as `0:02` would pass for two seconds.
  const rest = codes.includes('s') ? minutesAndSeconds : minutesAndSeconds.replace(/:00$/, '');
  return `${Math.floor(seconds / 3600)}:${rest}`;
}

function shownText(format: string, value: number): string {
  try {
    return String(XLSX.SSF.format(format, value)).trim();
  } catch {
    return String(value);
  }
}
