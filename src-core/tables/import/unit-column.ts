import { cellText, type SheetCell } from '../sheet.ts';
import { foldText } from '../values/plain-text.ts';
import { unitNamed, type TimeUnit } from '../values/time-unit.ts';
import { quote, type Findings } from './findings.ts';
import type { Mapping } from './map-columns.ts';
import { readHeader } from './read-header.ts';
import type { Values } from './read-rows.ts';
import { sampleTexts, type Column, type Table, type TableRow } from './table.ts';
import type { Target } from './targets.ts';

/** What a column of units speaks about, unless it has a unit of its own. */
export const IN_ROW_UNIT: readonly Target[] = ['maxDuration', 'minDuration', 'cycleTime'];

const UNIT_HEADER = /\b(?:units?|uom|un|me|ze|j\.? ?m|jedn|jednostka)\b|einh/;

function unitInCell(text: string): TimeUnit | undefined {
  return unitNamed(foldText(text).replace(/\.$/, ''));
}

/** A routing gives `90 | MIN` and `2 | H`, with the unit in a column of its own. */
export function findUnitColumn(
  table: Table,
  duration: Column,
  free: readonly Column[],
): Column | undefined {
  const next = table.columns.find(({ index }) => index > duration.index);
  // The cells alone do not tell: `Day` may be a shift, and `STD` an order type.
  const isNamed = (column: Column): boolean =>
    column.header === '' ? column === next : UNIT_HEADER.test(foldText(column.header));
  const followsQuantity = (column: Column): boolean =>
    readHeader(table.columns[table.columns.indexOf(column) - 1]?.header ?? '')?.target ===
    'quantity';
  const fitting = free.filter(
    (column) => isNamed(column) && !followsQuantity(column) && holdsUnits(table, column),
  );
  return fitting.find(({ index }) => index > duration.index) ?? fitting.at(-1);
}

/** The unit that a row gives for one of its durations. Where it should and does not, the row is bad. */
export function unitOfRow(
  { number, cells }: TableRow,
  duration: SheetCell,
  mapping: Mapping,
  fill: Values,
  findings: Findings,
): TimeUnit | undefined {
  const column = mapping.get('durationUnit');
  if (!column && fill.durationUnit === undefined) return undefined;
  const text = (column && cellText(cells[column.index])) || String(fill.durationUnit ?? '');
  const unit = unitInCell(text);
  const namesItsOwn = /[:a-z]/i.test(cellText(duration));
  if (!unit && !namesItsOwn) {
    const message = text ? `${quote(text)} is not a unit of time.` : 'The duration needs its unit.';
    findings.badCells.push({ row: number, target: 'durationUnit', message });
  }
  return unit;
}

function holdsUnits(table: Table, column: Column): boolean {
  const texts = sampleTexts(table, column);
  const units = texts.filter(unitInCell);
  // `M` and `S` alone are more often metres or sizes, and `D` a class.
  return units.length >= texts.length / 2 && units.some((text) => !/^[msd]\.?$/i.test(text));
}
