import { LIMITS } from '../../../base/limits.ts';
import { withoutNoise } from '../../../base/tidy.ts';
import { unlessRefused } from '../../../format/formatter.ts';
import { nameKey } from '../../../model/by-name.ts';
import type { Product } from '../../../model/scenario.ts';
import { cellText, type TableFile } from '../../sheet.ts';
import { saysNothing } from '../../values/says-nothing.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import { findTable } from '../1-find-table/find-table.ts';
import { describeLayout, describePlace, sampleTexts, type Column } from '../1-find-table/table.ts';
import { holdsLengths } from '../2-map-columns/column-contents.ts';
import { describeUnread } from '../2-map-columns/describe-mapping.ts';
import { count, noFindings, quote, type Findings } from '../terms/findings.ts';
import { guessHeader, unitInWords } from '../terms/guess-header.ts';
import { PACES, TARGETS, type Target } from '../terms/targets.ts';
import {
  amountReaders,
  mapParts,
  nameIn,
  type SetupChoices,
  type SetupTable,
} from './setup-table.ts';

export const PRODUCT_SHEET = 'Products';
export const RATE_PARTS = ['rate', 'cycleTime', 'product', 'family'] as const;
export type RatePart = (typeof RATE_PARTS)[number];

export interface RateTable extends SetupTable<RatePart> {
  products: Product[];
}

/** What else a column may be called in a table that holds nothing but products. */
const ALSO: Partial<Record<RatePart, Target>> = { product: 'id' };

/** Reads each product's rate, or its time for one piece, and its family. */
export function readRates(
  file: TableFile,
  scale: TimeScale,
  choices: SetupChoices<RatePart> = {},
): RateTable {
  const findings = noFindings();
  const { table, columns } = findRateTable(file, choices, findings);
  const pace =
    PACES.find((part) => choices.columns?.[part]) ?? PACES.find((part) => columns.has(part));
  for (const other of PACES) if (other !== pace) columns.delete(other);
  const column = pace && columns.get(pace);
  const unit = choices.unit ?? (column && unitInWords(column.header));
  const read = { ...findings, table, columns, unit };
  if (!columns.has('product') || columns.size < 2) {
    const message = `Rates need a column for the product, and one for its rate, its time per piece or its family. ${describeLayout(table)}`;
    return {
      ...read,
      problems: [...findings.problems, { message, choice: 'columns' }],
      products: [],
    };
  }

  const [readPace] = column
    ? amountReaders(
        file,
        table,
        [{ ...column, kind: TARGETS[pace].kind, unit }],
        scale,
        choices,
        findings,
      )
    : [];
  const products = new Map<string, Product & { row: number }>();
  for (const row of table.rows) {
    const [name, family] = [
      nameIn(row, columns.get('product')),
      nameIn(row, columns.get('family')),
    ];
    // A list of all items has no rate for those that are bought.
    const amount =
      column && !saysNothing(cellText(row.cells[column.index])) ? readPace(row) : undefined;
    const rate = amount ? (pace === 'rate' ? amount : withoutNoise(1 / amount)) : undefined;
    if (rate === undefined && family === '') continue;
    const earlier = products.get(nameKey(name));
    if (name === '')
      findings.problems.push({
        message: `${describePlace(table, row.number)}: A product is needed.`,
      });
    else if (!earlier)
      products.set(nameKey(name), {
        name,
        ...(rate && { rate }),
        ...(family && { family }),
        row: row.number,
      });
    else if (earlier.rate !== rate || (earlier.family ?? '') !== family) {
      findings.problems.push({
        message: `${describePlace(table, row.number)}: ${quote(name)} has another rate or family in row ${earlier.row}.`,
      });
    }
  }
  if (products.size > LIMITS.products)
    findings.problems.push({
      message: `The table has ${count(products.size, 'product')}. The limit is ${count(LIMITS.products, 'product')}.`,
    });
  if (column) {
    const counted = unit ?? scale.unit;
    const meaning =
      pace === 'rate' ? `pieces per ${counted.slice(0, -1)}` : `${counted} for one piece`;
    findings.notes.push({
      message: `${quote(column.name)} is read as ${meaning}.`,
      choice: 'units',
    });
  }
  findings.notes.push(...describeUnread(table, [...columns.values()]));
  return {
    ...read,
    products: [...products.values()].map(({ name, rate, family }) => ({
      name,
      ...(rate && { rate }),
      ...(family && { family }),
    })),
  };
}

/** A table of products with their rates, and no orders. */
export function isRateFile(file: TableFile): boolean {
  const found =
    file.sheets.length === 1 && unlessRefused(() => findRateTable(file, {}, noFindings()));
  if (!found || !found.columns.has('product') || !PACES.some((part) => found.columns.has(part)))
    return false;
  const taken = new Set(found.columns.values());
  const ofOrders: readonly Target[] = ['due', 'orderDate', 'quantity', 'remainingQuantity'];
  return found.table.columns.every(
    (column) =>
      taken.has(column) ||
      !guessHeader(column.header).some(({ target }) => ofOrders.includes(target)),
  );
}

function findRateTable(
  file: TableFile,
  choices: SetupChoices<RatePart>,
  findings: Findings,
): Pick<RateTable, 'table' | 'columns'> {
  const named = new Set(Object.values(choices.columns ?? {}));
  const score = (names: string[]): number =>
    RATE_PARTS.filter((part) => names.some((name) => rankAs(part, name) < Infinity)).reduce(
      (sum, part) => sum + (part === 'family' ? 1 : 2),
      0,
    ) +
    2 * names.filter((name) => named.has(name)).length;
  const table = findTable(file.sheets, { ...choices, transposed: false }, score);
  const guess = (part: RatePart, free: Column[]): Column | undefined => {
    const fitting = free.filter(
      (column) =>
        rankAs(part, column.header) < Infinity &&
        (part === 'product' ||
          part === 'family' ||
          sampleTexts(table, column).length === 0 ||
          holdsLengths(table, column)),
    );
    const best = fitting.sort((a, b) => rankAs(part, a.header) - rankAs(part, b.header)).at(0);
    return (
      best ??
      (part === 'product' && free[0] === table.columns[0] && table.headerRow > 0
        ? free[0]
        : undefined)
    );
  };
  return { table, columns: mapParts(table, RATE_PARTS, choices, guess, findings) };
}

function rankAs(part: RatePart, header: string): number {
  const guesses = guessHeader(header);
  const rankOf = (target?: Target): number =>
    guesses.find((guess) => guess.target === target)?.rank ?? Infinity;
  return Math.min(rankOf(part), rankOf(ALSO[part]) + 1e6);
}
