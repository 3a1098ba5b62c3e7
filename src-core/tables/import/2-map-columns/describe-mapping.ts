import type { Column, Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, quote, type Finding } from '../terms/findings.ts';
import { TARGETS } from '../terms/targets.ts';
import type { Mapping } from './mapping.ts';

export function describeGuesses(mapping: Mapping, choices: ImportChoices): Finding[] {
  const guesses = [...mapping]
    .filter(([target, { isStandard }]) => !isStandard && choices.columns?.[target] === undefined)
    .map(([target, { name }]) => `${quote(name)} as ${TARGETS[target].label}`);
  return guesses.length > 0
    ? [{ message: `Read ${guesses.join(', ')}.`, choice: 'columns', isGuess: true }]
    : [];
}

export function describeUnread(table: Table, read: readonly Column[]): Finding[] {
  const indexes = new Set(read.map(({ index }) => index));
  const names = table.columns.flatMap(({ index, name }) => (indexes.has(index) ? [] : quote(name)));
  if (names.length === 0) return [];
  return [{ message: `Not read: ${listSome(names, 100)}.`, choice: 'columns' }];
}
