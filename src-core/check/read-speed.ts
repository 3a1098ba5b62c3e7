import type { CellReader } from './cell-reader.ts';
import type { Job } from '../model/instance.ts';
import { LIMITS } from '../base/limits.ts';
import { takesDurationFromRate, durationByRate, type ProductLookup } from '../model/products.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { difference, tidy, withoutNoise } from '../base/tidy.ts';

export type Speed = Pick<
  Job,
  'minDuration' | 'maxDuration' | 'baseCost' | 'speedupCost' | 'resource'
>;

/** How long the job's whole quantity takes, without its setup, and what that costs. */
export function readSpeed(
  cells: CellReader,
  settings: Pick<ScenarioInput, 'form' | 'weights'>,
  productOf: ProductLookup,
): Speed {
  if (settings.form === 'resource') return readResourceForm(cells, settings.weights.resource);
  const isByRate = takesDurationFromRate(cells.row, settings);
  return readCostForm(cells, isByRate ? readByRate(cells, productOf) : cells.amount('maxDuration'));
}

/** What the machine still has to do: the job's own setup, and the share of it that is not yet made. */
export function workLeft(cells: CellReader, whole: Speed): Speed {
  const { minDuration, maxDuration, resource } = whole;
  let [setup, share] = [cells.amount('setupTime'), shareLeft(cells)];
  if (cells.has('workLeft')) {
    const time = cells.amount('workLeft');
    [setup, share] = maxDuration > 0 ? [0, time / maxDuration] : [time, 1];
  }
  if (setup === 0 && share === 1) return whole;
  const left = (duration: number): number => withoutNoise(setup + share * duration);
  return {
    ...whole,
    minDuration: left(minDuration),
    maxDuration: left(maxDuration),
    resource: resource && {
      min: resource.min,
      max: tidy(resource.min + share * (resource.max - resource.min), 0),
    },
  };
}

export function shareLeft(cells: CellReader): number {
  const made = cells.amount('finishedQuantity');
  if (!(made > 0)) return 1;
  const quantity = cells.has('quantity') ? cells.amount('quantity') : 0;
  if (quantity === 0)
    return cells.reject('quantity', `Enter the whole quantity, of which ${made} is finished.`);
  return (quantity - made) / quantity;
}

function readByRate(cells: CellReader, productOf: ProductLookup): number {
  const product = cells.text('product');
  if (!cells.has('quantity')) {
    return productOf(product)?.rate === undefined
      ? cells.amount('maxDuration')
      : cells.reject('quantity', 'Enter a quantity here, or give the job a duration.');
  }
  if (Number.isNaN(cells.amount('quantity'))) return NaN;
  const duration =
    durationByRate(cells.row, productOf) ??
    cells.reject('maxDuration', `"${product}" has no rate. Give it one, or enter a duration here.`);
  return duration > LIMITS.magnitude
    ? cells.reject('quantity', 'At its product’s rate, this takes too long to plan.')
    : duration;
}

function readCostForm(cells: CellReader, maxDuration: number): Speed {
  const minDuration = cells.amount('minDuration', maxDuration);
  if (minDuration > maxDuration) {
    cells.reject(
      'minDuration',
      `The shortest duration, ${minDuration}, is above the normal one, ${maxDuration}.`,
    );
  }
  if (minDuration < maxDuration && !cells.has('speedupCost')) {
    cells.reject('speedupCost', 'This job can be sped up, so enter what that costs.');
  }
  const usesResource = cells.has('minResource') || cells.has('maxResource');
  return {
    minDuration,
    maxDuration,
    baseCost: cells.amount('baseCost'),
    speedupCost: cells.amount('speedupCost', 0),
    resource: usesResource ? readResourceRange(cells) : null,
  };
}

/** The conversion of the paper's §3.3. */
function readResourceForm(cells: CellReader, price: number): Speed {
  const baseDuration = cells.amount('baseDuration');
  const effect = cells.amount('resourceEffect');
  const resource = readResourceRange(cells);
  const maxDuration = difference(baseDuration, effect * resource.min);
  const minDuration = difference(baseDuration, effect * resource.max);
  const speedupCost = minDuration < maxDuration ? tidy(price / effect, 0) : 0;
  if (minDuration < 0) {
    const most = tidy(baseDuration / effect, 0);
    cells.reject(
      'maxResource',
      `This much resource would make the duration negative. The most is ${most}.`,
    );
  }
  if (speedupCost > LIMITS.magnitude)
    cells.reject('resourceEffect', 'This effect is too small to plan with.');
  return {
    minDuration,
    maxDuration,
    baseCost: tidy(price * resource.min, 0),
    speedupCost,
    resource,
  };
}

function readResourceRange(cells: CellReader): { min: number; max: number } {
  const min = cells.amount('minResource');
  const max = cells.amount('maxResource');
  if (min > max)
    cells.reject('minResource', `The least resource, ${min}, is above the most, ${max}.`);
  return { min, max };
}
