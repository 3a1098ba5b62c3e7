import { LIMITS } from '../../../base/limits.ts';
import { unlessRefused } from '../../../format/formatter.ts';
import {
  NEVER,
  newScenarioInput,
  type ChangeoverRule,
  type Changeovers,
} from '../../../model/scenario.ts';
import type { TableFile } from '../../sheet.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import { chosenSheets, findTable } from '../1-find-table/find-table.ts';
import { count, listSome, noFindings, quote, type Finding } from '../terms/findings.ts';
import { guessHeader } from '../terms/guess-header.ts';
import {
  CHANGEOVER_PARTS,
  type ChangeoverChoices,
  type ChangeoverTable,
} from './changeover-cells.ts';
import { findGrid, readGrid } from './changeover-grid.ts';
import { isCompleteList, listHeaderScore, mapListColumns, readList } from './changeover-list.ts';

export const CHANGEOVER_SHEET = 'Changeovers';

/** Reads a list of pairs or a from/to grid. A pair with no cost takes the scenario's default. */
export function readChangeovers(
  file: TableFile,
  scale: TimeScale,
  choices: ChangeoverChoices = {},
  existing: Changeovers = newScenarioInput().changeovers,
): ChangeoverTable {
  const table = findTable(file.sheets, { ...choices, transposed: false }, listHeaderScore(choices));
  const isList = choices.layout
    ? choices.layout === 'list'
    : isCompleteList(mapListColumns(table, choices, noFindings()));
  const sheets = chosenSheets(file.sheets, choices.sheet);
  const asChosen = choices.layout
    ? { sheet: sheets.find(({ name }) => name === table.sheet) ?? sheets[0], table }
    : null;
  const grid = isList ? null : (findGrid(sheets, choices.headerRow) ?? asChosen);
  const read = grid
    ? readGrid(file, grid, scale, choices, existing)
    : readList(file, table, scale, choices);
  read.notes.push(...describeSelfBans(read.rules));
  if (read.rules.length > LIMITS.changeoverRules) {
    read.problems.push({
      message: `The table has ${count(read.rules.length, 'pair')}. The limit is ${count(LIMITS.changeoverRules, 'pair')}.`,
    });
  }
  return read;
}

/** A file that holds a changeover table and nothing else. */
export function isChangeoverFile(file: TableFile): boolean {
  const table =
    file.sheets.length === 1 &&
    unlessRefused(() => findTable(file.sheets, { transposed: false }, listHeaderScore({})));
  if (
    !table ||
    table.columns.some(({ header }) => guessHeader(header).some(({ target }) => target === 'due'))
  )
    return false;
  const isList =
    table.columns.length <= CHANGEOVER_PARTS.length + 2 &&
    isCompleteList(mapListColumns(table, {}, noFindings()));
  return isList || findGrid(file.sheets) !== null;
}

/** A table made from a grid may have `inf` on its diagonal only to say that it is no changeover. */
function describeSelfBans(rules: readonly ChangeoverRule[]): Finding[] {
  const families = rules.flatMap(({ from, to, time }) =>
    from === to && time === NEVER ? quote(from) : [],
  );
  if (families.length === 0) return [];
  return [
    { message: `No job may directly follow one of its own family in ${listSome(families, 5)}.` },
  ];
}
