import { FIELDS } from '../model/fields.ts';
import { YES, type Cell, type JobField, type JobRow } from '../model/job.ts';
import { parseCell, type TypingContext } from '../tables/parse-cell.ts';
import { decimalMarkOf } from '../tables/values/locale-habits.ts';

/** A job's cells in the planner's locale. */
export interface CellText {
  /** For reading: it may be rounded. */
  show(cell: Cell, field: JobField): string;
  /** For editing and copying: `read` gives the same cell back. */
  spell(cell: Cell, field: JobField): string;
  read<Field extends JobField>(text: string, field: Field): JobRow[Field];
}

const LOCAL_DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?$/;

export function createCellText(context: TypingContext): CellText {
  const { locale, calendar } = context;
  const decimalMark = decimalMarkOf(locale) === 'comma' ? ',' : '.';
  const numbers = new Intl.NumberFormat(locale, {
    maximumFractionDigits: 3,
    maximumSignificantDigits: 3,
    roundingPriority: 'morePrecision',
  });
  const days = new Intl.DateTimeFormat(locale, {
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
  const read = <Field extends JobField>(text: string, field: Field): JobRow[Field] =>
    parseCell(text, field, context) as JobRow[Field];

  /** Null where the text is not a date without an offset. */
  function localDate(cell: string, field: JobField, withSeconds: boolean): string | null {
    const match = calendar && FIELDS[field].kind === 'time' && LOCAL_DATE.exec(cell);
    if (!match) return null;
    const [, date, time = '', seconds = ''] = match;
    const midnight = new Date(date);
    if (midnight.getUTCDate() !== Number(date.slice(8))) return null;
    return `${days.format(midnight)} ${time}${withSeconds ? seconds : ''}`.trim();
  }

  return {
    read,
    show(cell, field): string {
      if (typeof cell === 'number') return numbers.format(cell);
      if (typeof cell !== 'string') return cell ? YES : '';
      return localDate(cell, field, false) ?? cell;
    },
    spell(cell, field): string {
      if (typeof cell === 'number') return String(cell).replace('.', decimalMark);
      if (typeof cell !== 'string') return cell ? YES : '';
      const text = localDate(cell, field, true);
      return text !== null && read(text, field) === cell ? text : cell;
    },
  };
}
