import { NEVER } from '../../src-core/model/scenario.ts';
import type { ChangeoverTable } from '../../src-core/tables/import/setup-tables/changeover-cells.ts';
import type { RateTable } from '../../src-core/tables/import/setup-tables/read-rates.ts';
import type { TimeScale } from '../../src-core/tables/values/time-unit.ts';

export interface TablePreview {
  header: string[];
  /** Each begins with its own heading. */
  rows: string[][];
  /** How many families or products are not shown. */
  hidden: number;
}

const MOST_FAMILIES = 30;
const MOST_PRODUCTS = 200;

/** A table as it was understood. Changeovers are shown as a grid, however the file has them. */
export function previewTable(
  read: ChangeoverTable | RateTable,
  { unit }: TimeScale,
  locale: string,
): TablePreview {
  const { format } = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
  if ('products' in read) {
    const rows = read.products
      .slice(0, MOST_PRODUCTS)
      .map(({ name, rate, family = '' }) => [name, rate === undefined ? '' : format(rate), family]);
    return {
      header: ['Product', `Rate, per ${unit.slice(0, -1)}`, 'Family'],
      rows,
      hidden: read.products.length - rows.length,
    };
  }
  const families = [
    ...new Set([...read.rules.map(({ from }) => from), ...read.rules.map(({ to }) => to)]),
  ];
  const shown = families.slice(0, MOST_FAMILIES);
  const rulesFrom = Map.groupBy(read.rules, ({ from }) => from);
  const cellOf = (from: string, to: string): string => {
    const rule = rulesFrom.get(from)?.find((each) => each.to === to);
    if (!rule) return from === to ? '—' : 'default';
    if (rule.time === NEVER) return NEVER;
    return format(rule.time) + (rule.cost ? `, costs ${format(rule.cost)}` : '');
  };
  return {
    header: [`From ↓ to →, in ${unit}`, ...shown],
    rows: shown.map((from) => [from, ...shown.map((to) => cellOf(from, to))]),
    hidden: families.length - shown.length,
  };
}
