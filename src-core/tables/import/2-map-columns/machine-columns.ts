import { lookupByName } from '../../../model/by-name.ts';
import type { MachineRow } from '../../../model/scenario.ts';
import { readYesNo } from '../../values/read-yes-no.ts';
import { findColumn, sampleTexts, type Column, type Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { readOwnDurationHeader } from '../terms/own-duration-header.ts';
import { headerWords } from '../terms/read-header.ts';
import { holdsNames, holdsNumbers } from './column-contents.ts';
import type { ColumnGuesser } from './column-guesser.ts';
import type { Guessing, OwnDurationColumn } from './mapping.ts';

/** Under these, numbers count an order's lines or an amount of resource. */
const LOOSE_WORDS =
  /^(?:lin(?:e|ie|ia|ea|ha|ka)|ligne|lijn|hat|ress?o?urce|recurso|risorsa|zasob)$/;

/** Whether the file is to give the scenario no machines. */
export function poolsMachines(choices: ImportChoices, { excluded }: Guessing): boolean {
  return choices.columns?.machines === null || excluded.includes('machines');
}

export function guessMachineColumns(guesser: ColumnGuesser, known: readonly MachineRow[]): void {
  if (!guesser.guess('machines', holdsMachines))
    guesser.takeByNames(
      'machines',
      known.map(({ name }) => name),
    );
  guesser.guess('lockedMachine', holdsNames);
}

/** The columns such as `duration@M2` that the planner has not chosen for something else. */
export function findOwnDurationColumns(
  table: Table,
  choices: ImportChoices,
  known: readonly MachineRow[],
): OwnDurationColumn[] {
  const byHand = Object.values(choices.columns ?? {}).map(
    (name) => name && findColumn(table, name),
  );
  const machineOf = lookupByName(known);
  return table.columns.flatMap((column) => {
    const meaning =
      !byHand.includes(column) &&
      readOwnDurationHeader(column.header, (name) => machineOf(name) !== undefined);
    return meaning ? { ...column, ...meaning } : [];
  });
}

function holdsMachines(table: Table, column: Column): boolean {
  const [texts, words] = [sampleTexts(table, column), headerWords(column.header)];
  const isAmount =
    texts.some((text) => /^\d*\.\d*[1-9]\d*$|^\d+:\d\d$/.test(text)) ||
    words.includes('of') ||
    (words.some((word) => LOOSE_WORDS.test(word)) &&
      !words.some((word) => /^produ/.test(word)) &&
      holdsNumbers(table, column));
  const isFlag = texts.every((text) => text.length > 1 && readYesNo(text) !== null);
  return holdsNames(table, column) && !isAmount && !isFlag;
}
