import type { Column, Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, quote, type Finding } from '../terms/findings.ts';
import { isJobField, isOptional, TARGETS, type Target } from '../terms/targets.ts';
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

/** A guess that changes the plan is said apart from the others, with the way to undo it. */
export function describeWeightyGuesses(mapping: Mapping): Finding[] {
  const weighty = (target: Target): boolean =>
    isJobField(target) &&
    !['id', 'due', 'maxDuration', 'quantity'].includes(target) &&
    !isOptional(target);
  return [...mapping]
    .filter(([target, { isGuess, isStandard }]) => isGuess && !isStandard && weighty(target))
    .map(([target, { name }]) => ({
      message: `${quote(name)} was taken for ${TARGETS[target].label}, as a guess.`,
      choice: 'ignore',
      target,
    }));
}
