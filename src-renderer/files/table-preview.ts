import { formatWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { NEVER, type ChangeoverRule } from '../../src-core/model/scenario.ts';
import type { TimeScale } from '../../src-core/tables/values/time-unit.ts';
import type { ReadTable } from './apply-table.ts';
import { valueWriter } from './preview-cells.ts';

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
export function previewTable(read: ReadTable, { unit }: TimeScale, locale: string): TablePreview {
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
  if ('machines' in read) {
    const write = valueWriter(locale);
    return {
      header: ['Machine', 'Speed', 'Free from', 'Set up for', 'Hours'],
      rows: read.machines.map(({ name, speed, availableFrom, initialFamily = '', shifts = [] }) => [
        name,
        format(speed),
        availableFrom === undefined ? '' : write(availableFrom, 'release'),
        initialFamily,
        formatWorkingHours(shifts),
      ]),
      hidden: 0,
    };
  }
  const families = [
    ...new Set([...read.rules.map(({ from }) => from), ...read.rules.map(({ to }) => to)]),
  ];
  const shown = families.slice(0, MOST_FAMILIES);
  const rulesFrom = Map.groupBy(read.rules, ({ from }) => from);
  const termsOf = ({ time, cost, machine }: ChangeoverRule): string =>
    (time === NEVER ? NEVER : format(time) + (cost ? `, costs ${format(cost)}` : '')) +
    (machine && read.columns.has('machine') ? ` on ${machine}` : '');
  const cellOf = (from: string, to: string): string => {
    const rules = rulesFrom.get(from)?.filter((each) => each.to === to) ?? [];
    return rules.map(termsOf).join('; ') || (from === to ? '—' : 'default');
  };
  return {
    header: [`From ↓ to →, in ${unit}`, ...shown],
    rows: shown.map((from) => [from, ...shown.map((to) => cellOf(from, to))]),
    hidden: families.length - shown.length,
  };
}
