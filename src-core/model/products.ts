import { withoutNoise } from '../base/tidy.ts';
import { lookupByName, nameKey } from './by-name.ts';
import { isOpen } from './job-status.ts';
import { isFilled, type JobRow } from './job.ts';
import { hasOwnDurations } from './own-durations.ts';
import type { Product, ScenarioInput } from './scenario.ts';

export type ProductLookup = (name: string | undefined) => Product | undefined;

export function productLookup({ products = [] }: Pick<ScenarioInput, 'products'>): ProductLookup {
  return lookupByName(products);
}

/** The job's own family, or else its product's. Empty where it has none. */
export function familyOf(row: JobRow, productOf: ProductLookup): string {
  return row.family?.trim() || (productOf(row.product)?.family?.trim() ?? '');
}

/** A duration of the job's own always wins over its product's rate. */
export function takesDurationFromRate(row: JobRow, { form }: Pick<ScenarioInput, 'form'>): boolean {
  return form === 'cost' && !isFilled(row.maxDuration) && isFilled(row.product);
}

/** Undefined where the quantity or the rate is missing or no number. */
export function durationByRate(
  { product, quantity }: JobRow,
  productOf: ProductLookup,
): number | undefined {
  const rate = productOf(product)?.rate ?? 0;
  return typeof quantity === 'number' && rate > 0 ? withoutNoise(quantity / rate) : undefined;
}

/** The products whose open jobs have no duration for want of a rate, in the order they appear. */
export function productsWithoutRate(input: ScenarioInput): string[] {
  const productOf = productLookup(input);
  const names = input.jobs
    .filter(
      (row) =>
        takesDurationFromRate(row, input) &&
        isFilled(row.quantity) &&
        isOpen(row) &&
        !hasOwnDurations(row),
    )
    .map(({ product = '' }) => product.trim())
    .filter((name) => productOf(name)?.rate === undefined);
  return [...Map.groupBy(names, nameKey).values()].map(([first]) => first);
}
