import { unlessRefused } from '../../../format/formatter.ts';
import type { TableFile } from '../../sheet.ts';
import { phrasesOf } from '../../values/vocabulary.ts';
import { findTable } from '../1-find-table/find-table.ts';
import { sampleTexts, type Column, type Table } from '../1-find-table/table.ts';
import { noFindings, type Findings } from '../terms/findings.ts';
import { guessHeader } from '../terms/guess-header.ts';
import { headerWords } from '../terms/read-header.ts';
import type { Target } from '../terms/targets.ts';
import { mapParts, type SetupChoices } from './setup-table.ts';

/** Each part of a table of machines, with our header for it. */
export const MACHINE_COLUMNS = {
  machine: 'machine',
  speed: 'speed',
  hours: 'hours',
  availableFrom: 'available_from',
  initialFamily: 'initial_family',
  exceptions: 'exceptions',
} as const;
export type MachinePart = keyof typeof MACHINE_COLUMNS;
const MACHINE_PARTS = Object.keys(MACHINE_COLUMNS) as MachinePart[];

const OF_OTHER_TABLES: readonly Target[] = ['due', 'product', 'quantity', 'orderDate'];

const keyOf = (header: string): string => headerWords(header).join('');
const PARTS = new Map(
  MACHINE_PARTS.flatMap((part) =>
    [MACHINE_COLUMNS[part], ...phrasesOf(({ machineHeaders }) => machineHeaders?.[part])].map(
      (name) => [keyOf(name), part] as const,
    ),
  ),
);

export function findMachineTable(
  file: TableFile,
  choices: SetupChoices<MachinePart>,
  findings: Findings,
): { table: Table; columns: Map<MachinePart, Column> } {
  const named = new Set(Object.values(choices.columns ?? {}));
  const score = (names: string[]): number => {
    const parts = new Set(names.flatMap((name) => (named.has(name) ? name : (partOf(name) ?? []))));
    // A job list has a column of machines too.
    return names.some(isOfOtherTable) ? Math.min(1, parts.size) : 2 * parts.size;
  };
  const table = findTable(file.sheets, { ...choices, transposed: false }, score);
  const guess = (part: MachinePart, free: Column[]): Column | undefined =>
    free.find(({ header }) => part === 'machine' && namesMachines(header)) ??
    free.find(({ header }) => partOf(header) === part);
  return { table, columns: mapParts(table, MACHINE_PARTS, choices, guess, findings) };
}

/** A table of machines and their settings, with no orders, products or changeovers. */
export function isMachineFile(file: TableFile): boolean {
  const found =
    file.sheets.length === 1 && unlessRefused(() => findMachineTable(file, {}, noFindings()));
  if (!found) return false;
  const { table, columns } = found;
  const taken = new Set(columns.values());
  const others = table.columns.filter((column) => !taken.has(column));
  const isOfJobs = ({ header }: Column): boolean =>
    isOfOtherTable(header) || /^(?:from|to|job|order)/.test(keyOf(header));
  const machine = columns.get('machine');
  const names = machine && namesMachines(machine.header) ? sampleTexts(table, machine) : [];
  // A list of jobs names a machine again and again. One slip is left for the reader to report.
  return (
    names.length > 0 &&
    new Set(names).size >= names.length - 1 &&
    (columns.size > 1 || others.length === 0) &&
    !others.some(isOfJobs)
  );
}

export function namesMachines(header: string): boolean {
  return guessHeader(header).some(({ target }) => target === 'machines');
}

/** A unit may follow a time, but `Speed (pcs/h)` is no factor. */
function partOf(header: string): MachinePart | undefined {
  const bare = PARTS.get(keyOf(header.replace(/\(.*\)$/, '')));
  if (bare === 'availableFrom') return bare;
  return PARTS.get(keyOf(header)) ?? (namesMachines(header) ? 'machine' : undefined);
}

function isOfOtherTable(header: string): boolean {
  return (
    !partOf(header) && guessHeader(header).some(({ target }) => OF_OTHER_TABLES.includes(target))
  );
}
