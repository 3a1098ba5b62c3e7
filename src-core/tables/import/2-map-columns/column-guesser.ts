import { nameKey } from '../../../model/by-name.ts';
import type { Column, Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { guessHeader, unitInWords, type HeaderGuess } from '../terms/guess-header.ts';
import { readHeader } from '../terms/read-header.ts';
import { hasTimeUnit, TARGETS, type Target } from '../terms/targets.ts';
import { holdsNumbers, shareAmong } from './column-contents.ts';
import { impliedUnit } from './erp-habits.ts';
import { freeColumns, type Guessing, type Mapping } from './mapping.ts';

interface Candidate extends HeaderGuess {
  column: Column;
}

const MOST_COLUMNS = 500;

export type ColumnTest = (table: Table, column: Column) => boolean;

/** Finds columns by their headers' words and their cells, and adds them to a mapping. */
export class ColumnGuesser {
  readonly table: Table;
  readonly mapping: Mapping;
  private readonly choices: ImportChoices;
  private readonly guessing: Guessing;
  private readonly findings: Findings;
  private readonly candidates: Candidate[];

  constructor(
    table: Table,
    mapping: Mapping,
    choices: ImportChoices,
    guessing: Guessing,
    findings: Findings,
  ) {
    this.table = table;
    this.mapping = mapping;
    this.choices = choices;
    this.guessing = guessing;
    this.findings = findings;
    this.candidates = table.columns
      .slice(0, MOST_COLUMNS)
      .flatMap((column) => guessHeader(column.header).map((guess) => ({ ...guess, column })))
      .sort((a, b) => a.rank - b.rank);
  }

  isGiven(target: Target): boolean {
    return this.mapping.has(target) || this.choices.fill?.[target] !== undefined;
  }

  isOpen(target: Target): boolean {
    return (
      !this.mapping.has(target) &&
      this.choices.columns?.[target] === undefined &&
      !this.guessing.excluded.includes(target)
    );
  }

  /** The free column whose header fits best, among those whose cells pass the test. */
  find(target: Target, holds: ColumnTest): Candidate | undefined {
    if (!this.isOpen(target)) return undefined;
    const free = new Set(freeColumns(this.table, this.mapping));
    return this.candidates.find(
      (each) => each.target === target && free.has(each.column) && holds(this.table, each.column),
    );
  }

  guess(target: Target, holds: ColumnTest, isDoubtful = false): boolean {
    const found = this.find(target, holds);
    if (!found) return false;
    if (!this.guessing.canAsk && (isDoubtful || found.isDoubtful)) {
      this.mention(target, found.column);
      return false;
    }
    this.take(target, found.column);
    return true;
  }

  mention(target: Target, { name }: Column): void {
    const message = `${quote(name)} could be ${TARGETS[target].label}, but was not read so.`;
    this.findings.notes.push({ message, choice: 'columns', target, column: name });
  }

  /** Reads the duration's column as the time for one piece instead, where somebody sees the guess. */
  takePerPiece(column: Column): void {
    if (this.choices.columns?.maxDuration !== undefined || !this.isOpen('cycleTime')) return;
    if (!this.guessing.canAsk) return this.mention('cycleTime', column);
    this.mapping.delete('maxDuration');
    this.take('cycleTime', column);
  }

  take(target: Target, column: Column): void {
    const named = unitInWords(column.header) ?? impliedUnit(this.table, column);
    const unit =
      hasTimeUnit(target) || target === 'leadTime'
        ? (this.choices.units?.[target] ?? named)
        : undefined;
    const meaning = readHeader(column.header);
    const isStandard = meaning?.target === target && meaning.rank === 0;
    this.mapping.set(target, { ...column, unit, isStandard, isGuess: true });
  }

  /** Takes the free column in which most cells are one of these names, whatever its header. */
  takeByNames(target: Target, names: readonly string[]): boolean {
    if (!this.isOpen(target) || names.length === 0) return false;
    const keys = new Set(names.map(nameKey));
    const isNamed = (column: Column): boolean =>
      this.candidates.some((each) => each.column === column && each.target === target);
    const [best] = freeColumns(this.table, this.mapping)
      .slice(0, MOST_COLUMNS)
      // Families numbered 1, 2 and 3 are found in any column of small numbers.
      .filter((column) => isNamed(column) || !holdsNumbers(this.table, column))
      .map((column) => ({ column, share: shareAmong(this.table, column, keys) }))
      .sort((a, b) => b.share - a.share);
    if (!best || best.share < 0.5) return false;
    this.take(target, best.column);
    return true;
  }
}
