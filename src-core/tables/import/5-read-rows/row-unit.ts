import { cellText, type SheetCell } from '../../sheet.ts';
import type { TimeUnit } from '../../values/time-unit.ts';
import type { TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import { unitInCell } from '../2-map-columns/unit-column.ts';
import { quote, type Findings } from '../terms/findings.ts';
import type { Target } from '../terms/targets.ts';
import type { Values } from './job-table.ts';

/** What a column of units speaks about, unless it has a unit of its own. */
export const IN_ROW_UNIT: readonly Target[] = [
  'maxDuration',
  'minDuration',
  'cycleTime',
  'setupTime',
];

/** The unit that a row gives for one of its durations. Where it should and does not, the row is bad. */
export function unitOfRow(
  { number, cells }: TableRow,
  target: Target,
  duration: SheetCell,
  mapping: Mapping,
  fill: Values,
  findings: Findings,
): TimeUnit | undefined {
  const unitTarget =
    target === 'setupTime' && mapping.has('setupUnit') ? 'setupUnit' : 'durationUnit';
  const column = mapping.get(unitTarget);
  if (!column && fill.durationUnit === undefined) return undefined;
  const text = (column && cellText(cells[column.index])) || String(fill.durationUnit ?? '');
  const unit = unitInCell(text);
  const needsNone =
    /[:a-z]/i.test(cellText(duration)) ||
    (target === 'setupTime' && !/[1-9]/.test(cellText(duration)));
  if (!unit && !needsNone) {
    const message = text ? `${quote(text)} is not a unit of time.` : 'The duration needs its unit.';
    findings.badCells.push({ row: number, target: unitTarget, message });
  }
  return unit;
}
