import type { DateOrder } from '../../values/read-date.ts';
import { readDuration, readRate } from '../../values/read-duration.ts';
import { readNumber, type DecimalMark } from '../../values/read-number.ts';
import { convertRate, convertTime, type TimeScale, type TimeUnit } from '../../values/time-unit.ts';
import type { TargetInfo } from '../terms/targets.ts';
import type { NumberReader } from './settle-decimal.ts';

/** All that has been settled about a column. */
export interface ColumnFormat {
  /** A column of times is a `date` column where the scenario counts in dates. */
  kind: TargetInfo['kind'] | 'date';
  unit: TimeUnit | undefined;
  scale: TimeScale;
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

export function numberReader(format: Pick<ColumnFormat, 'kind' | 'unit' | 'scale'>): NumberReader {
  const { kind, scale } = format;
  return (text, mark) => {
    const plain = readNumber(text, mark);
    if (plain !== null) return inScale(plain, format);
    if (kind === 'length') return readDuration(text, mark, scale);
    return kind === 'rate' ? readRate(text, mark, scale) : null;
  };
}

export function inScale(
  value: number,
  format: Pick<ColumnFormat, 'kind' | 'unit' | 'scale'>,
): number {
  const { kind, unit, scale } = format;
  if (!unit || kind === 'date') return value;
  return (kind === 'rate' ? convertRate : convertTime)(value, unit, scale);
}
