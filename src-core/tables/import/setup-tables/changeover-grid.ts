import { LIMITS } from '../../../base/limits.ts';
import { nameKey } from '../../../model/by-name.ts';
import { changeoverTermsLookup } from '../../../model/changeovers.ts';
import { NEVER, type ChangeoverRule, type Changeovers } from '../../../model/scenario.ts';
import { cellText, isEmptyCell, type Sheet, type SheetCell, type TableFile } from '../../sheet.ts';
import { saysNever } from '../../values/read-never.ts';
import { unitNamed, type TimeScale } from '../../values/time-unit.ts';
import { cutTable, describePlace, type Column, type Table } from '../1-find-table/table.ts';
import { filledShare, isLength } from '../2-map-columns/column-contents.ts';
import { listSome, noFindings, quote } from '../terms/findings.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import {
  describePlaceholders,
  explainWord,
  type ChangeoverChoices,
  type ChangeoverTable,
} from './changeover-cells.ts';
import { amountReaders, nameIn } from './setup-table.ts';

const LINES_SEARCHED = 20;

/** The first line whose names come again down the side, or whose corner says `from/to`. */
export function findGrid(
  sheets: readonly Sheet[],
  headerRow?: number,
): { sheet: Sheet; table: Table } | null {
  for (const sheet of sheets.map(withCorner)) {
    const lines = headerRow
      ? [headerRow]
      : sheet.rows.slice(0, LINES_SEARCHED).map((_, at) => at + 1);
    const found = lines.find((line) => isGridHeader(sheet.rows, line - 1));
    if (found) return { sheet, table: cutTable(sheet, { transposed: false, headerRow: found }) };
  }
  return null;
}

/** An empty cell leaves its pair to the defaults. `existing` gives the times for a grid of costs. */
export function readGrid(
  file: TableFile,
  { sheet, table }: { sheet: Sheet; table: Table },
  scale: TimeScale,
  choices: ChangeoverChoices,
  existing: Changeovers,
): ChangeoverTable {
  const findings = noFindings();
  const side = table.columns.find((column) => filledShare(table, column) > 0.5) ?? table.columns[0];
  const spelling = new Map(
    table.rows.map((row) => [nameKey(nameIn(row, side)), nameIn(row, side)]),
  );
  const beside = table.columns.filter(({ index }) => index > (side?.index ?? 0));
  const remarks = beside.filter(
    (column) => !spelling.has(nameKey(column.header)) && holdsRemarks(table, column),
  );
  const across = beside.filter((column) => column.header !== '' && !remarks.includes(column));
  const isStray = (cell: SheetCell, index: number): boolean =>
    index > (across.at(-1)?.index ?? 0) &&
    !isEmptyCell(cell) &&
    !remarks.some((column) => column.index === index);
  const corner = readWords(side?.header ?? '');
  const titles = [
    ...sheet.rows
      .slice(0, Math.max(0, table.headerRow - 1))
      .flat()
      .map(cellText)
      .reverse(),
    sheet.name,
  ];
  const labels = [corner, ...titles.map(readWords)];
  // A letter alone is more often part of a name than a unit.
  const named = labels
    .flat()
    .filter(({ text }) => text.length > 1 || text === 'h' || !/[a-z]/.test(text))
    .map(({ text }) => unitNamed(text))
    .find(Boolean);
  const holds =
    choices.holds ?? (!named && labels.some((words) => hasSense(words, 'cost')) ? 'cost' : 'time');
  const [fromAt, toAt] = (['from', 'to'] as const).map((sense) =>
    corner.findLastIndex(({ senses }) => senses.includes(sense)),
  );
  const layout = choices.layout ?? (toAt >= 0 && toAt < fromAt ? 'turned-grid' : 'grid');
  const unit = holds === 'time' ? (choices.unit ?? named) : undefined;

  const kind = holds === 'time' ? 'length' : 'number';
  const readers = amountReaders(
    file,
    table,
    across.map((column) => ({ ...column, kind, unit })),
    scale,
    choices,
    findings,
  );
  const termsOf = changeoverTermsLookup(existing);
  const rules = new Map<string, ChangeoverRule>();
  for (const row of table.rows) {
    const down = nameIn(row, side);
    const refuse = (reason: string, column?: string): number =>
      findings.problems.push({ message: `${describePlace(table, row.number, column)}: ${reason}` });
    if (row.cells.some(isStray))
      refuse('The row has more cells than there are families across the top.');
    across.forEach(({ index, header, name }, at) => {
      const text = cellText(row.cells[index]);
      const top = spelling.get(nameKey(header)) ?? header.normalize();
      // On the diagonal, a dash, a zero or `inf` only says that it is no changeover.
      if (text === '' || (top === down && !/[1-9]/.test(text))) return;
      if (down === '') return refuse('A family is needed at the start of the row.');
      const [from, to] = layout === 'turned-grid' ? [top, down] : [down, top];
      const pair = JSON.stringify([from, to]);
      if (rules.has(pair)) return refuse('This pair is listed twice.', name);
      if (saysNever(text)) return rules.set(pair, { from, to, time: NEVER });
      const doubt = holds === 'time' && explainWord(text, describePlace(table, row.number, name));
      if (doubt) return findings.problems.push(doubt);
      const amount = readers[at](row) ?? 0;
      return rules.set(
        pair,
        holds === 'time'
          ? { from, to, time: amount }
          : { from, to, time: termsOf(from, to).time, cost: amount },
      );
    });
  }
  const lone = across
    .filter(({ header }) => !spelling.has(nameKey(header)))
    .map(({ header }) => quote(header));
  if (lone.length > 0)
    findings.notes.push({
      message: `Across the top, but not down the side: ${listSome(lone, 5)}. Check the spelling.`,
    });
  if (remarks.length > 0)
    findings.notes.push({
      message: `Taken for remarks, and not read: ${listSome(
        remarks.map(({ name }) => quote(name)),
        5,
      )}.`,
    });
  const others =
    holds === 'cost'
      ? existing.rules.filter(
          ({ from, to, machine }) => machine || !rules.has(JSON.stringify([from, to])),
        )
      : [];
  const cells = holds === 'cost' ? 'costs' : `times in ${unit ?? scale.unit}`;
  const direction =
    layout === 'grid'
      ? "from each row's family to each column's"
      : "from each column's family to each row's";
  findings.notes.push(
    {
      message: `Read a grid of ${cells}, ${direction}.`,
      choice: holds === 'time' ? 'units' : undefined,
    },
    ...describePlaceholders(table, holds === 'time' ? across : []),
  );
  return {
    ...findings,
    table,
    columns: new Map(),
    unit,
    layout,
    holds,
    rules: [...rules.values(), ...others],
  };
}

function holdsRemarks({ rows }: Table, { index }: Column): boolean {
  const texts = rows.map(({ cells }) => cellText(cells[index])).filter(Boolean);
  const isTime = (text: string): boolean => isLength(text) || saysNever(text);
  return texts.length > 0 && !texts.some(isTime);
}

function isGridHeader(rows: readonly SheetCell[][], at: number): boolean {
  const below = rows
    .slice(at + 1, at + 1 + LIMITS.families)
    .filter((row) => !row.every(isEmptyCell));
  const side = below[0]?.findIndex((cell) => !isEmptyCell(cell)) ?? -1;
  const across = new Set(
    (rows[at] ?? [])
      .slice(side + 1)
      .map((cell) => nameKey(cellText(cell)))
      .filter(Boolean),
  );
  if (side < 0 || across.size < 2) return false;
  const corner = readWords(cellText(rows[at][side]));
  const down = below.map((row) => nameKey(cellText(row[side])));
  const shared = new Set(down.filter((name) => across.has(name))).size;
  const isLabelled = corner.length <= 4 && hasSense(corner, 'from') && hasSense(corner, 'to');
  return isLabelled || (shared > 1 && shared >= 0.6 * down.length && shared >= 0.5 * across.size);
}

/** Pasted text loses the tab of an empty corner, which leaves the first line one cell short. */
function withCorner(sheet: Sheet): Sheet {
  const [first = [], ...rest] = sheet.rows;
  const isShort =
    first.length > 1 &&
    rest[0]?.length === first.length + 1 &&
    rest.some((row) => nameKey(cellText(row[0])) === nameKey(cellText(first[0])));
  return isShort ? { ...sheet, rows: [['', ...first], ...rest] } : sheet;
}
