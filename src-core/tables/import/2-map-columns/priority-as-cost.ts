import { readPriorityWord, readRank } from '../../values/read-priority.ts';
import { sampleTexts, type Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import type { Guessing, Mapping } from './mapping.ts';

/**
 * A priority column that the planner has mapped to Late cost would make rank 1 the cheapest to delay.
 * It becomes the priority, unless its numbers could be costs and nobody can be asked.
 */
export function findPriorityInLateCost(
  table: Table,
  mapping: Mapping,
  choices: ImportChoices,
  { canAsk }: Guessing,
  findings: Findings,
): void {
  const column = mapping.get('tardinessCost');
  if (!column || choices.columns?.priority !== undefined) return;
  const texts = sampleTexts(table, column);
  const holdsWords =
    texts.length > 0 &&
    texts.every((text) => readPriorityWord(text) !== undefined && readRank(text) === null);
  const isNamed = hasSense(readWords(column.header), 'priority');
  if (holdsWords || (isNamed && choices.mostUrgent)) {
    mapping.delete('tardinessCost');
    mapping.set('priority', { ...column, unit: undefined });
    findings.notes.push({
      message: `${quote(column.name)} is read as Priority, which gives each job its late cost.`,
    });
  } else if (isNamed) {
    const message = `${quote(column.name)} is read as a late cost, so its highest number is the most urgent, and 1 the cheapest to delay.`;
    findings.notes.push(
      canAsk
        ? { message: `${message} If it is a rank, choose it under Priority instead.` }
        : { message, choice: 'mostUrgent' },
    );
  }
}
