import { nameKey } from '../../model/by-name.ts';
import { FIELDS } from '../../model/fields.ts';
import type { JobRow } from '../../model/job.ts';
import { ownCell } from '../../model/own-columns.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { readOwnDurationHeader } from '../import/terms/own-duration-header.ts';
import { readHeader } from '../import/terms/read-header.ts';
import { isJobField, isOptional, SHOP_RULES } from '../import/terms/targets.ts';
import type { OutCell } from './out-sheet.ts';

/** Adds all the planner's columns of text, shown or not, to a header and a row for each of these jobs. */
export function withOwnCells(
  [header, ...rows]: OutCell[][],
  { columns = [] }: ScenarioInput,
  jobs: readonly JobRow[],
): OutCell[][] {
  const own = columns.filter(({ field }) => !field);
  const written = new Set(header.map((name) => nameKey(withoutUnit(String(name)))));
  return [
    [...header, ...own.map(({ name }) => (passesForOurs(name, written) ? `${name} (own)` : name))],
    ...rows.map((row, index) => [...row, ...own.map((column) => ownCell(jobs[index], column))]),
  ];
}

/** Whether a column of this name would be more than text when the file is read again. */
function passesForOurs(name: string, written: ReadonlySet<string>): boolean {
  if (written.has(nameKey(name)) || readOwnDurationHeader(name)) return true;
  if (Object.values(FIELDS).some(({ column }) => column === withoutUnit(name))) return true;
  const meaning = readHeader(name);
  if (!meaning || !isJobField(meaning.target)) return false;
  const { target, rank } = meaning;
  if (isOptional(target) || SHOP_RULES.includes(target) || target === 'quantity') return false;
  // Our own name for a field, where it is written, outranks any other.
  return rank === 0 || !written.has(FIELDS[target].column);
}

function withoutUnit(header: string): string {
  return header.replace(/ \(.*/, '');
}
