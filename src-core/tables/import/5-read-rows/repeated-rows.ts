import { LIMITS } from '../../../base/limits.ts';
import { total } from '../../../base/tidy.ts';
import type { JobRow } from '../../../model/job.ts';
import { durationByRate, type ProductLookup } from '../../../model/products.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { Guessing } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { count, listSome, quote, type Findings } from '../terms/findings.ts';
import { isJobField, type Target } from '../terms/targets.ts';
import { isOpenRow, type JobTable, type ReadRow, type Value } from './job-table.ts';

/**
 * An export that joins orders to their components has each order on several rows. Returns the rows
 * to plan, and whether any repeat another.
 */
export function settleRepeatedRows(
  read: Pick<JobTable, 'rows' | 'mapping' | 'scale'>,
  productOf: ProductLookup,
  choices: ImportChoices,
  { canAsk }: Guessing,
  findings: Findings,
): { rows: ReadRow[]; hasRepeats: boolean } {
  const { rows, mapping, scale } = read;
  const isBad = new Set(findings.badCells.map(({ row }) => row));
  const mayRepeat = (row: ReadRow): boolean =>
    row.values.id !== undefined && !isBad.has(row.number);
  const groups = [
    ...Map.groupBy(rows, (row) => (mayRepeat(row) ? plannedPart(row) : row)).values(),
  ];
  const repeats = groups.filter((group) => group.length > 1 && isOpenRow(group[0]));
  if (!mapping.has('id') || repeats.length === 0) return { rows, hasRepeats: false };

  const merged = groups.map(mergeRows);
  const [apart, together] = [rows, merged].map((each) =>
    describeWork(each.filter(isOpenRow), productOf, scale),
  );
  const ids = listSome(
    repeats.map(([{ values }]) => quote(String(values.id))),
    3,
  );
  const found = `${count(repeats.flat().length, 'row')} repeat ${count(repeats.length, 'order')} (${ids}) and agree in all that is planned.`;
  if (choices.repeated === 'merge') {
    findings.notes.push({
      message: `${found} They are merged, so the file holds ${together}, not ${apart}.`,
    });
    return { rows: merged, hasRepeats: true };
  }
  if (canAsk && !choices.repeated) {
    findings.problems.push({
      message: `${found} They may be its components. As separate jobs the file holds ${apart}, and merged ${together}.`,
      choice: 'repeated',
    });
  } else {
    findings.notes.push({
      message: `${found} Each is a job of its own, so the file holds ${apart}. Merged, it would hold ${together}.`,
      choice: 'repeated',
    });
  }
  return { rows, hasRepeats: true };
}

/** Beside a duration, a product and a quantity may be the component's. */
function plannedPart({ values, durationOn }: ReadRow): string {
  const describes = (target: Target): boolean =>
    (target === 'product' || target === 'quantity') &&
    (values.maxDuration ?? values.baseDuration) !== undefined;
  return JSON.stringify([
    Object.entries(values).filter(
      ([target]) => isJobField(target as Target) && !describes(target as Target),
    ),
    durationOn,
  ]);
}

function mergeRows([first, ...repeats]: ReadRow[]): ReadRow {
  if (repeats.length === 0) return first;
  const values = { ...first.values };
  const all = (target: Target): Set<Value | undefined> =>
    new Set([first, ...repeats].map((row) => row.values[target]));
  if (all('quantity').size > 1 && !values.finishedQuantity) delete values.quantity;
  if (all('product').size > 1)
    values.product = [...all('product')].filter(Boolean).join(', ').slice(0, LIMITS.textLength);
  return { ...first, values, repeats };
}

/** In time, or in jobs while their durations are not known. */
function describeWork(
  rows: readonly ReadRow[],
  productOf: ProductLookup,
  { unit }: TimeScale,
): string {
  const work = total(
    rows.map(
      ({ values }) =>
        Number(
          values.maxDuration ?? values.baseDuration ?? durationByRate(values as JobRow, productOf),
        ) + Number(values.setupTime ?? 0),
    ),
  );
  return Number.isNaN(work)
    ? count(rows.length, 'job')
    : `${Number(work.toFixed(2))} ${unit} of work`;
}
