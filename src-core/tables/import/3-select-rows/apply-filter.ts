import { cellText } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import {
  findColumn,
  noSuchColumn,
  rowWord,
  valuesIn,
  type Column,
  type Table,
  type TableRow,
} from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { Filter } from '../terms/choices.ts';
import { count, listSome, quote, type Findings } from '../terms/findings.ts';
import { TARGETS } from '../terms/targets.ts';

const LIST_SEPARATOR = /[,;|，；、]/;

export function applyFilter(
  table: Table,
  rows: TableRow[],
  filter: Filter,
  mapping: Mapping,
  findings: Findings,
): TableRow[] {
  const column = findColumn(table, filter.column);
  // `Rush!=yes` may as well be about a column named `Rush!`.
  const marked = !column && filter.isNot && findColumn(table, `${filter.column}!`);
  if (marked)
    return applyFilter(
      table,
      rows,
      { column: marked.name, values: filter.values },
      mapping,
      findings,
    );
  if (!column) {
    findings.problems.push({ message: noSuchColumn(table, filter.column), choice: 'filters' });
    return rows;
  }
  const wanted = new Set(filter.values.map(comparable));
  const partsOf = holdsAmounts(column, mapping) ? (): string[] => [] : listedIn;
  const has = (text: string): boolean =>
    [text, ...partsOf(text)].some((part) => wanted.has(comparable(part)));
  const kept = rows.filter(
    ({ cells }) => has(cellText(cells[column.index])) !== Boolean(filter.isNot),
  );
  const condition = `${quote(column.name)} is ${filter.isNot ? 'not ' : ''}${filter.values.map(quote).join(' or ')}`;
  if (kept.length > 0) {
    const message = `Kept ${kept.length} of ${count(rows.length, rowWord(table))}, where ${condition}.`;
    findings.notes.push({ message });
  } else {
    const values = listSome(valuesIn(rows, column.index).map(quote), 12);
    const message = `There is no ${rowWord(table)} where ${condition}. The values are ${values}.`;
    findings.problems.push({ message, choice: 'filters' });
  }
  return kept;
}

/** No cell is two things at once, so two filters alike on one column mean either value. */
export function joinFilters(filters: readonly Filter[]): Filter[] {
  const groups = Map.groupBy(
    filters,
    ({ column, isNot = false }) => `${isNot} ${foldText(column)}`,
  );
  return [...groups.values()].map((group) => ({
    ...group[0],
    values: group.flatMap(({ values }) => values),
  }));
}

/** What a filter can choose from: each cell, and each value in a cell such as `M1, M2`. */
export function filterValues(table: Table, column: Column, mapping: Mapping): string[] {
  const texts = valuesIn(table.rows, column.index);
  return holdsAmounts(column, mapping)
    ? texts
    : [...new Set([...texts.flatMap(listedIn), ...texts])];
}

export function listedIn(text: string): string[] {
  return text
    .split(LIST_SEPARATOR)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** There, `1,5` is one number. */
function holdsAmounts({ index }: Column, mapping: Mapping): boolean {
  return [...mapping].some(
    ([target, column]) => column.index === index && TARGETS[target].kind !== 'text',
  );
}

/** Some exports write machine 350 as 350.0. */
function comparable(text: string): string {
  return text
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/^(\d+)[.,]00?$/, '$1');
}
