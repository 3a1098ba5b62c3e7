import type { InputForm, ScenarioInput } from '../../../model/scenario.ts';
import { cellText } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import { readYesNo } from '../../values/read-yes-no.ts';
import { findColumn, noSuchColumn, type Column, type Table } from '../1-find-table/table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, noFindings, quote, type Findings } from '../terms/findings.ts';
import { headerWords, readHeader, unitInHeader, type HeaderMeaning } from '../terms/read-header.ts';
import {
  ALL_TARGETS,
  hasTimeUnit,
  isOptional,
  PACES,
  SHOP_RULES,
  TARGETS,
  targetsOfForm,
  type Target,
} from '../terms/targets.ts';
import { holdsDates, holdsNumbers } from './column-contents.ts';
import { ColumnGuesser } from './column-guesser.ts';
import { addCompanions } from './companions.ts';
import { impliedUnit } from './erp-habits.ts';
import { guessColumns } from './guess-columns.ts';
import type { Guessing, Mapping } from './mapping.ts';
import { guessableColumns } from './own-export.ts';
import { findPriorityInLateCost } from './priority-as-cost.ts';
import { holdsClockTimes } from './time-of-day-columns.ts';

/** The planner's choices first, then sure headers, then guesses from words and cells. */
export function mapColumns(
  table: Table,
  choices: ImportChoices,
  scenario: ScenarioInput,
  guessing: Guessing,
  findings: Findings,
): { mapping: Mapping; form: InputForm } {
  const { mapping, form } = mapSureColumns(table, choices, findings);
  findPriorityInLateCost(table, mapping, choices, guessing, findings);
  addCompanions(table, mapping, choices, guessing);
  const guessed = { ...table, columns: guessableColumns(table, mapping) };
  guessColumns(new ColumnGuesser(guessed, mapping, choices, guessing, findings), form, scenario);
  if (choices.times === 'dates') readDueAsLeadTime(table, mapping, choices);
  addCompanions(table, mapping, choices, guessing);
  return { mapping, form };
}

/** Among dates, `Due (days)` holding 5 counts from the order date, or else from the plan start. */
function readDueAsLeadTime(table: Table, mapping: Mapping, choices: ImportChoices): void {
  const due = mapping.get('due');
  if (
    !due?.unit ||
    mapping.has('leadTime') ||
    !holdsNumbers(table, due, 1) ||
    holdsDates(table, due)
  )
    return;
  mapping.delete('due');
  mapping.set('leadTime', { ...due, unit: choices.units?.leadTime ?? due.unit, isStandard: false });
  const guesser = new ColumnGuesser(
    table,
    mapping,
    choices,
    { canAsk: true, excluded: [] },
    noFindings(),
  );
  guesser.guess('orderDate', holdsDates);
}

function mapSureColumns(
  table: Table,
  choices: ImportChoices,
  findings: Findings,
): { mapping: Mapping; form: InputForm } {
  const headers = unambiguousHeaders(table.columns);
  const meanings = new Map(table.columns.map((each, at) => [each, readHeader(headers[at])]));
  const byHand = columnsByHand(table, choices, findings);
  const taken = new Set(byHand.values());
  const fits = (target: Target): Column[] => {
    if (choices.columns?.[target] !== undefined) return [byHand.get(target) ?? []].flat();
    if (isOptional(target)) return [];
    const isExact = ({ header }: Column): boolean =>
      header.replace(/ \(.*/, '') === TARGETS[target].column;
    const free = table.columns.filter(
      (column) => !taken.has(column) && (!SHOP_RULES.includes(target) || isExact(column)),
    );
    const best = (columns: Column[]): Column[] =>
      bestFits(target, columns, meanings).filter((column) => holds(table, column, target));
    if (TARGETS[target].kind !== 'time') return best(free);
    // Beside `Release date`, `Release time` is no rival but its time of day.
    const dates = free.filter(
      (column) => meanings.get(column)?.target === target && !holdsClockTimes(table, column),
    );
    return best(dates.length > 0 ? dates : free);
  };
  const isGiven = (target: Target): boolean =>
    fits(target).length > 0 || choices.fill?.[target] !== undefined;

  const form = chooseForm(isGiven, byHand);
  const unneeded = unneededParts(isGiven, byHand, form);
  const mapping: Mapping = new Map();
  for (const target of targetsOfForm(form).filter((each) => !unneeded.includes(each))) {
    const [column, ...rivals] = fits(target);
    if (!column) continue;
    if (rivals.length > 0 && target !== 'id') {
      const names = [column, ...rivals].map(({ name }) => quote(name));
      const message = `Several columns could be ${TARGETS[target].label}: ${listSome(names, 5)}.`;
      findings.problems.push({ message, choice: 'columns', target });
    }
    const header = headers[table.columns.indexOf(column)];
    const unit =
      hasTimeUnit(target) || target === 'leadTime'
        ? (choices.units?.[target] ?? unitInHeader(header) ?? impliedUnit(table, column))
        : undefined;
    const isStandard = meanings.get(column)?.rank === 0 || foldText(header) === 'duration';
    mapping.set(target, { ...column, unit, isStandard });
  }
  return { mapping, form };
}

/** Beside `Duration (max)`, the `min` of `Duration (min)` is no unit. */
function unambiguousHeaders(columns: Column[]): string[] {
  const spelled = new Set(columns.map(({ header }) => headerWords(header).join(' ')));
  return columns.map(({ header }) => {
    const words = headerWords(header);
    const at = words.findIndex((word) => word === 'min' || word === 'max');
    const twin = at < 1 ? '' : words.with(at, words[at] === 'min' ? 'max' : 'min').join(' ');
    return twin && spelled.has(twin) ? [words[at], ...words.toSpliced(at, 1)].join(' ') : header;
  });
}

function columnsByHand(
  table: Table,
  choices: ImportChoices,
  findings: Findings,
): Map<Target, Column> {
  const found = new Map<Target, Column>();
  for (const target of ALL_TARGETS) {
    const name = choices.columns?.[target];
    if (name === undefined || name === null) continue;
    const column = findColumn(table, name);
    if (column) found.set(target, column);
    else findings.problems.push({ message: noSuchColumn(table, name), target });
  }
  return found;
}

function bestFits(
  target: Target,
  columns: Column[],
  meanings: Map<Column, HeaderMeaning | null>,
): Column[] {
  const rankOf = (column: Column): number => meanings.get(column)?.rank ?? Infinity;
  const fitting = columns.filter((column) => meanings.get(column)?.target === target);
  const best = Math.min(...fitting.map(rankOf));
  return fitting.filter((column) => rankOf(column) === best);
}

/** In an ERP export, `Finished` is as often a date or a count as a yes or no. */
function holds(table: Table, column: Column, target: Target): boolean {
  if (TARGETS[target].kind !== 'yes-no') return true;
  return table.rows.every(({ cells }) => readYesNo(cellText(cells[column.index])) !== null);
}

function chooseForm(isGiven: (target: Target) => boolean, byHand: Map<Target, Column>): InputForm {
  if (byHand.has('baseDuration') || byHand.has('resourceEffect')) return 'resource';
  if (byHand.has('maxDuration') || !isGiven('baseDuration')) return 'cost';
  return isGiven('resourceEffect') || !isGiven('maxDuration') ? 'resource' : 'cost';
}

/** A duration is read from its own column, or worked out from a quantity, never both. */
function unneededParts(
  isGiven: (target: Target) => boolean,
  byHand: Map<Target, Column>,
  form: InputForm,
): Target[] {
  const paces = PACES.filter(isGiven);
  const pace = paces.find((each) => byHand.has(each)) ?? paces.at(0);
  const prefersParts = pace !== undefined && byHand.has(pace) && !byHand.has('maxDuration');
  // A quantity that only describes the job is left to `guessColumns`, which looks at its cells.
  if (form === 'resource' || (isGiven('maxDuration') && !prefersParts)) {
    return (['quantity', ...PACES] as const).filter((part) => !byHand.has(part));
  }
  return ['maxDuration', ...paces.filter((each) => each !== pace)];
}
