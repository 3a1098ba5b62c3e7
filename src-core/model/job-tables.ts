import { DuelineError } from '../base/errors.ts';
import { lookupByName, nameKey } from './by-name.ts';
import { LIMITS } from '../base/limits.ts';
import type { PriorityLevel, Product, ScenarioInput } from './scenario.ts';

/** Adds these levels to the table, each in place of its namesake. */
export function withPriorities(
  input: ScenarioInput,
  levels: readonly PriorityLevel[],
): ScenarioInput {
  return withTable(input, 'priorities', merged(input.priorities, levels));
}

/** A standard level goes back to its standard late cost. */
export function withoutPriority(input: ScenarioInput, name: string): ScenarioInput {
  return withTable(input, 'priorities', others(input.priorities, name));
}

/** Adds these products to the table. A known one keeps the rate or family that is not mentioned. */
export function withProducts(input: ScenarioInput, products: readonly Product[]): ScenarioInput {
  return withTable(input, 'products', merged(input.products, products));
}

export function withoutProduct(input: ScenarioInput, name: string): ScenarioInput {
  return withTable(input, 'products', others(input.products, name));
}

function merged<Entry extends { name: string }>(
  table: readonly Entry[] = [],
  entries: readonly Entry[],
): Entry[] {
  const [oldOf, newOf] = [lookupByName(table), lookupByName(entries)];
  const added = entries.filter((entry) => !oldOf(entry.name) && newOf(entry.name) === entry);
  return [...table.map((old) => ({ ...old, ...newOf(old.name), name: old.name })), ...added];
}

function others<Entry extends { name: string }>(
  table: readonly Entry[] = [],
  name: string,
): Entry[] {
  return table.filter((entry) => nameKey(entry.name) !== nameKey(name));
}

/** An empty table is left out, so that the input is again what it was without one. */
function withTable<Name extends 'priorities' | 'products'>(
  input: ScenarioInput,
  name: Name,
  table: NonNullable<ScenarioInput[Name]>,
): ScenarioInput {
  if (table.length > LIMITS[name]) {
    throw new DuelineError(
      'bad-input',
      `That would make ${table.length} ${name}. The limit is ${LIMITS[name]}.`,
    );
  }
  return { ...input, [name]: table.length > 0 ? table : undefined };
}
