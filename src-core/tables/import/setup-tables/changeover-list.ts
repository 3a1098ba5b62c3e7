import { LIMITS } from '../../../base/limits.ts';
import { nameKey } from '../../../model/by-name.ts';
import { NEVER, type ChangeoverRule } from '../../../model/scenario.ts';
import { cellText, isEmptyCell, type TableFile } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import { saysNever } from '../../values/read-never.ts';
import { saysNothing } from '../../values/says-nothing.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { HeaderScore } from '../1-find-table/find-table.ts';
import {
  describeLayout,
  describePlace,
  sampleTexts,
  type Column,
  type Table,
} from '../1-find-table/table.ts';
import { isLength } from '../2-map-columns/column-contents.ts';
import { describeUnread } from '../2-map-columns/describe-mapping.ts';
import { namesIn } from '../5-read-rows/settle-machines.ts';
import { count, noFindings, type Findings } from '../terms/findings.ts';
import { unitInWords } from '../terms/guess-header.ts';
import { hasSense, readWords, type WordSense } from '../terms/header-senses.ts';
import {
  CHANGEOVER_PARTS,
  describePlaceholders,
  explainWord,
  type ChangeoverChoices,
  type ChangeoverPart,
  type ChangeoverTable,
} from './changeover-cells.ts';
import { namesMachines } from './machine-headers.ts';
import { amountReaders, mapParts, nameIn } from './setup-table.ts';

const LENGTHS: readonly WordSense[] = ['time', 'duration', 'unit', 'days'];

/** How many of a changeover's four parts a line names. */
export function listHeaderScore(choices: ChangeoverChoices): HeaderScore {
  const named = new Set(Object.values(choices.columns ?? {}).map((name) => foldText(name ?? '')));
  return (names) =>
    new Set(names.flatMap((name) => (named.has(foldText(name)) ? name : (partNamed(name) ?? []))))
      .size;
}

export function mapListColumns(
  table: Table,
  choices: ChangeoverChoices,
  findings: Findings,
): Map<ChangeoverPart, Column> {
  const guess = (part: ChangeoverPart, free: Column[]): Column | undefined => {
    if (part === 'machine') return free.find(({ header }) => namesMachines(header));
    const named = free.filter(({ header }) => partNamed(header) === part);
    if (part === 'from' || part === 'to') return named.at(0);
    // `Time` and `Cost` are meant whatever they hold. `Setup code` and `Shift time` may be anything.
    const isPlain = ({ header }: Column): boolean =>
      readWords(header)
        .find(({ senses }) => !senses.includes('setup'))
        ?.senses.some((sense) => ['time', 'duration', 'cost'].includes(sense)) ?? false;
    const holdsAmounts = (column: Column): boolean =>
      sampleTexts(table, column).every((text) => isLength(text) || saysNever(text));
    return named.find(isPlain) ?? named.find(holdsAmounts);
  };
  return mapParts(table, CHANGEOVER_PARTS, choices, guess, findings);
}

export function isCompleteList(columns: ReadonlyMap<ChangeoverPart, Column>): boolean {
  return columns.has('from') && columns.has('to') && (columns.has('time') || columns.has('cost'));
}

/** One pair to a row, for the machines that it names or else for all. An empty time is 0, and `never` as the time or the cost forbids the pair. */
export function readList(
  file: TableFile,
  table: Table,
  scale: TimeScale,
  choices: ChangeoverChoices,
): ChangeoverTable {
  const findings = noFindings();
  const columns = mapListColumns(table, choices, findings);
  const [time, cost] = [columns.get('time'), columns.get('cost')];
  const unit = choices.unit ?? (time && unitInWords(time.header));
  const read = { ...findings, table, columns, unit, layout: 'list', holds: 'time' } as const;
  if (!isCompleteList(columns)) {
    const message = `Changeovers need the columns from, to, and time or cost, or a grid with the families down its side and across its top. ${describeLayout(table)}`;
    return { ...read, problems: [...findings.problems, { message, choice: 'columns' }], rules: [] };
  }
  findings.notes.push(...describeUnread(table, [...columns.values()]));

  const amounts = [
    ...(time ? [{ ...time, kind: 'length', unit } as const] : []),
    ...(cost ? [{ ...cost, kind: 'number', unit: undefined } as const] : []),
  ];
  const readers = amountReaders(file, table, amounts, scale, choices, findings);
  const rowOfPair = new Map<string, number>();
  const rules = table.rows.flatMap((row) => {
    const { number, cells } = row;
    const refuse = (reason: string, column?: string): void => {
      findings.problems.push({ message: `${describePlace(table, number, column)}: ${reason}` });
    };
    const [from, to] = (['from', 'to'] as const).map((part) => {
      const family = nameIn(row, columns.get(part));
      if (family === '')
        refuse(
          `A family is needed, of up to ${LIMITS.textLength} characters.`,
          columns.get(part)?.name,
        );
      return family;
    });
    const rule: ChangeoverRule = { from, to, time: 0 };
    const isNever = amounts.some(({ index }) => saysNever(cellText(cells[index])));
    amounts.forEach(({ index, name, kind }, at) => {
      const text = cellText(cells[index]);
      // Beside `never`, a dash or `n/a` has only one meaning.
      if (isNever && !/\d/.test(text)) return;
      const doubt = kind === 'length' && explainWord(text, describePlace(table, number, name));
      const amount = doubt ? undefined : readers[at](row);
      if (doubt) findings.problems.push(doubt);
      if (amount !== undefined) rule[kind === 'length' ? 'time' : 'cost'] = amount;
    });
    if (isNever) rule.time = NEVER;
    const machines = namesIn(nameIn(row, columns.get('machine'))).filter(
      (name) => !saysNothing(name) && !/^(?:all|any|\*)$/i.test(name),
    );
    for (const machine of machines.length > 0 ? machines : ['']) {
      const pair = JSON.stringify([from, to, nameKey(machine)]);
      if (rowOfPair.has(pair)) refuse(`This pair is already listed in row ${rowOfPair.get(pair)}.`);
      else rowOfPair.set(pair, number);
    }
    const isShort = [...columns].some(
      ([part, { index }]) => part !== 'machine' && index >= cells.length,
    );
    if (file.text && (isShort || !cells.slice(table.headerLength).every(isEmptyCell))) {
      refuse(
        `The row has ${count(cells.length, 'cell')}, but the header has ${table.headerLength}.`,
      );
    }
    return machines.length > 0 ? machines.map((machine) => ({ ...rule, machine })) : rule;
  });
  findings.notes.push(...describePlaceholders(table, time ? [time] : []));
  return { ...read, rules };
}

/** `Na` and `de` are small words too, so a header is about a family only where it names no amount. */
function partNamed(header: string): ChangeoverPart | undefined {
  const words = readWords(header);
  const first = words.find(({ senses }) => !senses.includes('setup'));
  const says = (sense: WordSense): boolean => hasSense(words, sense);
  if (first?.senses.includes('from')) return 'from';
  if (first?.senses.includes('to')) return 'to';
  if (says('cost')) return 'cost';
  if (LENGTHS.some(says)) return 'time';
  const last = words.findLast(({ senses }) => senses.includes('from') || senses.includes('to'));
  if (last) return last.senses.includes('to') ? 'to' : 'from';
  return says('setup') ? 'time' : undefined;
}
