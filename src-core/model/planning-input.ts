import { isFilled, type JobRow } from './job.ts';
import { DESCRIBING_FIELDS, ownColumns } from './own-columns.ts';
import { productLookup } from './products.ts';
import { scenarioInputSchema, type ScenarioInput } from './scenario.ts';

/**
 * The input without what only describes its jobs. A run is up to date while this stays the same.
 * It is all of an input of the first release, and keeps the order of keys.
 */
export function planningInput(input: ScenarioInput): ScenarioInput {
  const idleIn = idleCells(input);
  const jobs = input.jobs.map((row) => without(row, idleIn(row)));
  const productOf = productLookup(input);
  const made = new Set(jobs.map(({ product }) => productOf(product)));
  const products = input.products?.filter((product) => made.has(product));
  return without({ ...input, jobs, products }, [
    'columns',
    'lastImport',
    ...(products?.length ? [] : ['products' as const]),
    ...(input.priorities?.length ? [] : ['priorities' as const]),
  ]);
}

/** The same text for any two inputs that one plan fits. */
export function planningText(input: ScenarioInput): string {
  return JSON.stringify(scenarioInputSchema.parse(planningInput(input)));
}

/** Whether an edit has changed only what describes the jobs. Quick, as an edit keeps the rows it does not touch. */
export function onlyDetailsDiffer(before: ScenarioInput, after: ScenarioInput): boolean {
  const idleIn = idleCells(before);
  const isSameJob = (row: JobRow, index: number): boolean => {
    const other = after.jobs[index];
    return row === other || areAlike(without(row, idleIn(row)), without(other, idleIn(other)));
  };
  return (
    areAlike(
      without(before, ['jobs', 'columns', 'lastImport']),
      without(after, ['jobs', 'columns', 'lastImport']),
    ) &&
    before.jobs.length === after.jobs.length &&
    before.jobs.every(isSameJob)
  );
}

/**
 * A run's input, described as the scenario now describes it. The same schedule fits it, and a job
 * that has since left the list keeps what it had in the columns that remain.
 */
export function withDetailsOf(input: ScenarioInput, current: ScenarioInput): ScenarioInput {
  if (ownColumns(input).length + ownColumns(current).length === 0) return input;
  const idleIn = idleCells(input);
  const rows = new Map(current.jobs.map((row) => [row.key, row]));
  const listed = new Set(current.columns?.flatMap(({ name, field }) => (field ? [] : name)));
  const jobs = input.jobs.map((row): JobRow => {
    const now = rows.get(row.key);
    // A new job may have been given the key of a deleted one.
    if (now?.id !== row.id) return withDetailsIn(listed, row);
    return { ...row, ...Object.fromEntries(idleIn(row).map((cell) => [cell, now[cell]])) };
  });
  return { ...input, jobs, columns: current.columns };
}

/** A run's input, ready to replace the scenario's. What the last import read stays true whichever plan is taken. */
export function inPlaceOf(input: ScenarioInput, current: ScenarioInput): ScenarioInput {
  const described = withDetailsOf(input, current);
  const { lastImport } = current;
  if (described.lastImport === lastImport) return described;
  return lastImport ? { ...described, lastImport } : without(described, ['lastImport']);
}

function withDetailsIn(columns: ReadonlySet<string>, row: JobRow): JobRow {
  const cells = Object.entries(row.details ?? {}).filter(([name]) => columns.has(name));
  return { ...row, details: cells.length > 0 ? Object.fromEntries(cells) : undefined };
}

/** Finds a row's cells that cannot change the plan, whatever is put in them. */
function idleCells({ form, products = [] }: ScenarioInput): (row: JobRow) => (keyof JobRow)[] {
  const productsGiveFamilies = products.some(({ family }) => family);
  return (row) => {
    const lacksDuration = form === 'cost' && !isFilled(row.maxDuration);
    const counts = {
      product: lacksDuration || (productsGiveFamilies && !row.family?.trim()),
      quantity: lacksDuration || isFilled(row.finishedQuantity),
    };
    return ['details', ...DESCRIBING_FIELDS.filter((field) => !counts[field])];
  };
}

function without<Whole extends object>(whole: Whole, keys: readonly (keyof Whole)[]): Whole {
  if (!keys.some((key) => key in whole)) return whole;
  const rest = {} as Whole;
  for (const key in whole) if (!keys.includes(key)) rest[key] = whole[key];
  return rest;
}

function areAlike<Whole extends object>(a: Whole, b: Whole): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Whole)[]).every((key) => a[key] === b[key]);
}
