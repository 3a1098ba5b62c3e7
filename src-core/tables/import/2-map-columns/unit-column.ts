import { foldText } from '../../values/plain-text.ts';
import { unitNamed, type TimeUnit } from '../../values/time-unit.ts';
import { sampleTexts, type Column, type Table } from '../1-find-table/table.ts';
import { readHeader } from '../terms/read-header.ts';

const UNIT_HEADER =
  /\b(?:units?|uom|un|me|ze|j\.? ?m|jedn|jednostka|um|mj)\b|einh|\bunit[ae]|unidad|jednotka|birim|eenheid|单位/;

export function unitInCell(text: string): TimeUnit | undefined {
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

function holdsUnits(table: Table, column: Column): boolean {
  const texts = sampleTexts(table, column);
  const units = texts.filter(unitInCell);
  // `M` and `S` alone are more often metres or sizes, and `D` a class.
  return units.length >= texts.length / 2 && units.some((text) => !/^[msd]\.?$/i.test(text));
}
