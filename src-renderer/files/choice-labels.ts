import type { TimeKind } from '../../src-core/tables/import/terms/choices.ts';
import type { StatusMeaning } from '../../src-core/tables/languages/language.ts';
import type { Separator } from '../../src-core/tables/sheet.ts';
import type { DateOrder } from '../../src-core/tables/values/read-date.ts';
import type { DecimalMark } from '../../src-core/tables/values/read-number.ts';

type Labels<Value> = readonly (readonly [Value, string])[];

export const ENCODINGS: Labels<string> = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['utf-16be', 'UTF-16, big-endian'],
  ['windows-1252', 'Western (Latin-1)'],
  ['windows-1250', 'Windows-1250'],
  ['iso-8859-2', 'Latin-2'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1257', 'Baltic'],
  ['windows-1254', 'Turkish'],
  ['cp850', 'DOS 850'],
  ['cp852', 'DOS 852'],
  ['macintosh', 'Mac Roman'],
  ['gb18030', 'Chinese (GB)'],
  ['big5', 'Chinese (Big5)'],
  ['shift_jis', 'Japanese'],
];

export const SEPARATOR_LABELS: Labels<Separator> = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
];

export const DIRECTIONS: Labels<'rows' | 'columns'> = [
  ['rows', 'Rows'],
  ['columns', 'Columns'],
];

export const TIME_KIND_LABELS: Labels<TimeKind> = [
  ['dates', 'Dates'],
  ['numbers', 'Plain numbers'],
];

export const DATE_ORDER_LABELS: Labels<DateOrder> = [
  ['dmy', 'Day/month/year'],
  ['mdy', 'Month/day/year'],
  ['ymd', 'Year/month/day'],
];

export const DECIMAL_LABELS: Labels<DecimalMark> = [
  ['point', 'Point: 1,234.5'],
  ['comma', 'Comma: 1.234,5'],
];

export const REPEAT_LABELS: Labels<'merge' | 'separate'> = [
  ['merge', 'One job'],
  ['separate', 'Separate jobs'],
];

export const URGENT_END_LABELS: Labels<'lowest' | 'highest'> = [
  ['lowest', 'The lowest'],
  ['highest', 'The highest'],
];

export const STATUS_LABELS: Labels<StatusMeaning> = [
  ['open', 'To be planned'],
  ['held', 'On hold'],
  ['finished', 'Finished'],
  ['cancelled', 'Cancelled'],
];
