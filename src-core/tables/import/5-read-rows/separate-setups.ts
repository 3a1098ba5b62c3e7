import { difference } from '../../../base/tidy.ts';
import { cellText } from '../../sheet.ts';
import { readDuration } from '../../values/read-duration.ts';
import { readNumberWithEitherMark } from '../../values/read-number.ts';
import { ANY_SCALE } from '../../values/time-unit.ts';
import type { Column } from '../1-find-table/table.ts';
import { freeColumns, type Mapping } from '../2-map-columns/mapping.ts';
import { count, quote, type Findings } from '../terms/findings.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import type { JobTable, ReadRow } from './job-table.ts';

/** A setup that names no unit is in that of the duration beside it. */
export function settleSetupUnit(mapping: Mapping): void {
  const [setup, unit] = [mapping.get('setupTime'), mapping.get('maxDuration')?.unit];
  if (setup && !setup.unit && !mapping.has('setupUnit'))
    mapping.set('setupTime', { ...setup, unit });
}

/** A job's setup adds to its duration, so a duration that already includes it gives it up. */
export function separateSetups(
  read: Pick<JobTable, 'table' | 'rows' | 'mapping' | 'scale'>,
  findings: Findings,
): void {
  const { table, mapping, scale } = read;
  const [setup, duration] = [mapping.get('setupTime'), mapping.get('maxDuration')];
  const rows = read.rows.filter(({ values }) => Number(values.setupTime) > 0);
  if (!setup || rows.length === 0) return;

  const isIncluded =
    duration !== undefined && includesSetup(rows, duration, setup, freeColumns(table, mapping));
  for (const { values } of isIncluded ? rows : []) {
    for (const target of ['maxDuration', 'minDuration'] as const) {
      const whole = values[target];
      if (typeof whole === 'number') values[target] = difference(whole, Number(values.setupTime));
    }
  }
  const hasUnitColumn = mapping.has('setupUnit') || mapping.has('durationUnit');
  const name = `${quote(setup.name)}${hasUnitColumn ? '' : `, in ${setup.unit ?? scale.unit},`}`;
  const message = isIncluded
    ? `${name} is part of ${quote(duration.name)}, and is counted once.`
    : `${name} adds to the time on the machine of ${count(rows.length, 'job')}.`;
  findings.notes.push({ message, choice: 'ignore', target: 'setupTime' });
}

/** Sums in the file outrank what the header says. */
function includesSetup(
  rows: readonly ReadRow[],
  duration: Column,
  setup: Column,
  others: readonly Column[],
): boolean {
  if (rows.some(({ values }) => Number(values.maxDuration) < Number(values.setupTime)))
    return false;
  const isSum = (sum: Column, part: Column): boolean =>
    rows.every(({ cells }) => {
      const [whole, a, b] = [sum, part, setup].map(({ index }) => amountIn(cellText(cells[index])));
      // Each figure may have been rounded by itself.
      return Math.abs(whole - a - b) <= Math.min(0.011, b / 2);
    });
  if (others.some((other) => isSum(other, duration))) return false;
  const isLength = ({ header }: Column): boolean =>
    (['time', 'duration', 'unit', 'work'] as const).some((sense) =>
      hasSense(readWords(header), sense),
    );
  if (others.some((other) => isLength(other) && isSum(duration, other))) return true;
  const words = readWords(duration.header);
  if (hasSense(words, 'setup')) return !hasSense(words, 'excluding');
  // `Total run time` is that of all pieces.
  return hasSense(words, 'total') && !hasSense(words, 'work');
}

function amountIn(text: string): number {
  return readNumberWithEitherMark(text) ?? readDuration(text, 'point', ANY_SCALE) ?? NaN;
}
