import { difference, withoutNoise } from '../../../base/tidy.ts';
import type { ProductLookup } from '../../../model/products.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { TARGETS } from '../terms/targets.ts';
import type { ReadRow, Values } from './job-table.ts';

/**
 * Works out each job's duration from its quantity and either a rate or a time per piece. A row with
 * none of its own is left to its product's rate, where there is one.
 */
export function deriveDurations(
  rows: readonly ReadRow[],
  pace: 'rate' | 'cycleTime',
  fill: Values,
  productOf: ProductLookup,
  findings: Findings,
): void {
  for (const { number, values } of rows) {
    if (values[pace] === undefined && productOf(values.product?.toString())?.rate) continue;
    const [quantity, speed] = (['quantity', pace] as const).map((target) => {
      const value = values[target] ?? fill[target];
      if (typeof value === 'number' && (target === 'rate' ? value > 0 : value >= 0)) return value;
      const need =
        value === undefined
          ? 'is needed'
          : target === 'rate'
            ? 'must be above 0'
            : 'cannot be negative';
      findings.badCells.push({ row: number, target, message: `${TARGETS[target].label} ${need}.` });
      return null;
    });
    if (quantity === null || speed === null) continue;
    values.maxDuration = withoutNoise(pace === 'rate' ? quantity / speed : quantity * speed);
  }
}

export function describePace(
  pace: 'rate' | 'cycleTime',
  mapping: Mapping,
  choices: ImportChoices,
  scale: TimeScale,
): string {
  const unit = choices.units?.[pace] ?? mapping.get(pace)?.unit ?? scale.unit;
  const unitColumn =
    pace === 'cycleTime' && !mapping.get(pace)?.unit && mapping.get('durationUnit');
  const inUnit = unitColumn ? `the unit in ${quote(unitColumn.name)}` : unit;
  return pace === 'rate'
    ? `Each duration is the quantity divided by the rate, in pieces per ${unit.slice(0, -1)}.`
    : `Each duration is the quantity times the time per piece, in ${inUnit}.`;
}

/** What is left to make says how much is finished. */
export function deriveFinishedQuantities(rows: readonly ReadRow[]): void {
  for (const { values } of rows) {
    const { quantity, remainingQuantity: left } = values;
    if (typeof left !== 'number') continue;
    if (typeof quantity !== 'number') values.quantity = left;
    else if (left < quantity) values.finishedQuantity ??= difference(quantity, Math.max(0, left));
  }
}
