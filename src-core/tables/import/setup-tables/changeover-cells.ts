import { NEVER, type ChangeoverRule } from '../../../model/scenario.ts';
import { cellText } from '../../sheet.ts';
import { describePlace, type Column, type Table } from '../1-find-table/table.ts';
import { quote, type Finding } from '../terms/findings.ts';
import type { SetupChoices, SetupTable } from './setup-table.ts';

export const CHANGEOVER_PARTS = ['from', 'to', 'time', 'cost', 'machine'] as const;
export type ChangeoverPart = (typeof CHANGEOVER_PARTS)[number];

/** A grid's rows are the families changed from. A turned grid has those across the top. */
export const CHANGEOVER_LAYOUTS = ['list', 'grid', 'turned-grid'] as const;
export type ChangeoverLayout = (typeof CHANGEOVER_LAYOUTS)[number];

export interface ChangeoverChoices extends SetupChoices<ChangeoverPart> {
  layout?: ChangeoverLayout;
  /** What a grid's cells are. */
  holds?: 'time' | 'cost';
}

export interface ChangeoverTable extends SetupTable<ChangeoverPart> {
  layout: ChangeoverLayout;
  holds: 'time' | 'cost';
  rules: ChangeoverRule[];
}

/** As in 999, 99,999 or 1000000: what is written where a program has no word for never. */
const PLACEHOLDER =
  /^(?:9{3}|9{1,3}(?:[., ]?999)+|10{0,2}(?:[., ]?000){2,}|100[., ]?000)(?:[.,]00?)?$/;

/** A word in place of a time may mean that none is needed, or that the pair is not allowed. */
export function explainWord(text: string, place: string): Finding | null {
  if (text === '' || /\d/.test(text)) return null;
  return {
    message: `${place}: ${quote(text)} is not a number or a duration such as 1:30 or 90 min. Write 0 if it takes no time, or "${NEVER}" to forbid it.`,
  };
}

export function describePlaceholders(table: Table, times: readonly Column[]): Finding[] {
  for (const { index, name } of times) {
    const row = table.rows.find(({ cells }) => PLACEHOLDER.test(cellText(cells[index])));
    if (!row) continue;
    const cell = `${describePlace(table, row.number, name)}: ${quote(cellText(row.cells[index]))}`;
    return [{ message: `${cell} is read as a time. To forbid a changeover, write "${NEVER}".` }];
  }
  return [];
}
