import { cellText, isEmptyCell, type SheetCell } from '../../sheet.ts';
import { unitNamed } from '../../values/time-unit.ts';
import { rowLabel, rowWord, type Table, type TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, type Findings } from '../terms/findings.ts';
import { headerWords } from '../terms/read-header.ts';
import { isOptional } from '../terms/targets.ts';
import { applyFilter, joinFilters } from './apply-filter.ts';
import { isTotal } from './is-total.ts';

/** A line drawn in characters, as under the header of a table in plain text. */
export const RULE = /^(?:[-=_+ ]{3,}|```\w*|:-+:?|-+:)$/;

/** The rows that are jobs. Each one that is left out is accounted for in a note. */
export function selectRows(
  table: Table,
  mapping: Mapping,
  choices: ImportChoices,
  findings: Findings,
): TableRow[] {
  const leftOut = new Map<string, string[]>();
  const jobs: TableRow[] = [];
  let followsTotals = false;
  table.rows.forEach((row, at) => {
    const reason = mapping.size > 0 ? whyNoJob(table, at, jobs, mapping, followsTotals) : null;
    followsTotals = reason === 'totals' || (followsTotals && reason !== null);
    if (reason === null) jobs.push(row);
    else if (leftOut.has(reason)) leftOut.get(reason)?.push(rowLabel(table, row.number));
    else leftOut.set(reason, [rowLabel(table, row.number)]);
  });
  for (const [reason, labels] of leftOut) {
    const rows = `${rowWord(table)}${labels.length > 1 ? 's' : ''} ${listSome(labels, 8)}`;
    findings.notes.push({ message: `Left out ${rows}: ${reason}.` });
  }
  return joinFilters(choices.filters ?? []).reduce(
    (rows, filter) => applyFilter(table, rows, filter, mapping, findings),
    jobs,
  );
}

function whyNoJob(
  table: Table,
  at: number,
  above: TableRow[],
  mapping: Mapping,
  followsTotals: boolean,
): string | null {
  const { cells } = table.rows[at];
  // A product or a status alone does not make a row a job.
  const columns = [...mapping].flatMap(([target, column]) =>
    isOptional(target) ||
    (column.isGuess && target !== 'due' && target !== 'maxDuration' && mapping.has('maxDuration'))
      ? []
      : column,
  );
  if (columns.length > 0 && columns.every(({ index }) => isEmptyCell(cells[index]))) {
    return 'nothing in the columns that are read';
  }
  if (
    columns.length > 1 &&
    columns.every(({ index, header }) => cellText(cells[index]) === header)
  ) {
    return 'the header again';
  }
  if (at === 0 && filledCells(table.rows[at]).every(isUnitLabel)) return 'units, not a job';
  if (isRemark(table, at, followsTotals)) return 'a remark, not a job';
  const isNearEnd = at >= table.rows.length - 3;
  return isTotal(table.rows[at], above, isNearEnd, mapping) ? 'totals' : null;
}

/** A lone cell with no more than that after it, set apart from the table; a comment; or a rule. */
function isRemark({ rows, columns }: Table, at: number, followsTotals: boolean): boolean {
  const filled = filledCells(rows[at]);
  if (filled.every((cell) => RULE.test(cellText(cell)))) return true;
  if (filled.length > 1 || columns.length < 2) return false;
  if (/^(?:#|\/\/) /.test(cellText(filled[0]))) return true;
  const isFooter =
    rows.length - at <= 5 && rows.slice(at).every((row) => filledCells(row).length === 1);
  if (isFooter && followsTotals) return true;
  // A file cut off in its last job ends in a lone cell too, but without a gap before it.
  const lastFull = isFooter ? rows.findLastIndex((row) => filledCells(row).length > 1) : -1;
  return lastFull >= 0 && rows[at].number - rows[lastFull].number > at - lastFull;
}

function filledCells(row: TableRow): SheetCell[] {
  return row.cells.filter((cell) => !isEmptyCell(cell));
}

function isUnitLabel(cell: SheetCell): boolean {
  const words = headerWords(cellText(cell));
  return words.length > 0 && words.every((word) => word.length > 1 && unitNamed(word));
}
