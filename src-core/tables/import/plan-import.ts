import { ALL_FIELDS, type JobField } from '../../model/fields.ts';
import { withPriorities } from '../../model/job-tables.ts';
import { productsWithoutRate } from '../../model/products.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import { rowLabel, rowWord, type Column } from './1-find-table/table.ts';
import { describeGuesses, describeWeightyGuesses } from './2-map-columns/describe-mapping.ts';
import type { Guessing } from './2-map-columns/mapping.ts';
import { isOwnExport } from './2-map-columns/own-export.ts';
import { describeDefaults, describeUndated } from './5-read-rows/describe-reading.ts';
import type { JobTable } from './5-read-rows/job-table.ts';
import { describeNewMachines, withLocksKept, withNamedMachines } from './6-merge/add-machines.ts';
import { checkMerged, findEmptyDurations } from './6-merge/check-merged.ts';
import { findObstacles, keepsJobs, type Destination } from './6-merge/destination.ts';
import { jobOfRow, type CellName } from './6-merge/job-cells.ts';
import { columnsToKeep, incomingColumns, withOwnColumns } from './6-merge/keep-columns.ts';
import { recordImport } from './6-merge/last-import.ts';
import { mergeJobs, type JobChange, type Merged, type MergeRules } from './6-merge/merge-jobs.ts';
import { nameJobs } from './6-merge/name-jobs.ts';
import { hasClosedList, readJobTable } from './read-job-table.ts';
import { fitChangeovers } from './setup-tables/fit-changeovers.ts';
import type { ImportChoices } from './terms/choices.ts';
import { count, listSome, noFindings, type BadCell, type Findings } from './terms/findings.ts';
import { STATUS_FIELDS } from './terms/targets.ts';

/** The scenario after an import, and how many jobs change in it. */
export interface ImportResult extends Pick<Merged, 'added' | 'updated' | 'removed' | 'unchanged'> {
  input: ScenarioInput;
}

export interface ImportPlan extends JobTable, Findings {
  /** Null while something is in the way. */
  result: ImportResult | null;
  /** The columns that become the planner's own. */
  kept: Column[];
  /** The products whose jobs have no duration for want of a rate. */
  unrated: string[];
  /** How the file differs from the jobs that it updates or replaces. */
  changes: JobChange[];
  /** The machines that the scenario gains. */
  newMachines: string[];
}

/** Works out what importing a file would do, and changes nothing. The preview and the CLI share it. */
export function planImport(
  file: TableFile,
  choices: ImportChoices,
  destination: Destination,
  guessing: Guessing = { canAsk: true, excluded: [] },
): ImportPlan {
  const { input, mode } = destination;
  const findings = noFindings();
  const usual = input.calendar ? 'dates' : 'numbers';
  const calendar = input.calendar ?? destination.newCalendar;
  const times = keepsJobs(destination) ? usual : choices.times;
  const context = { usual, calendar, scenario: input, guessing } as const;
  const { read, scenario } = readJobTable(file, { ...choices, times }, context, findings);
  const { table, mapping, rows } = read;

  const takenIds = mode === 'add' ? input.jobs.map(({ id }) => id) : [];
  nameJobs(rows, mapping.has('id'), takenIds, findings);
  findings.problems.push(...findObstacles(read, { ...destination, input: scenario }, choices));
  findings.notes.unshift(...describeGuesses(mapping, choices), ...describeWeightyGuesses(mapping));
  if (mode !== 'update') findings.notes.push(...describeDefaults(rows, mapping, choices));
  if (usual === 'dates' && read.times === 'numbers') {
    const message = 'The scenario will count in plain numbers, without its calendar.';
    findings.notes.push({ message, choice: 'times' });
  }
  const lacksDates =
    findings.problems.some(({ target }) => target === 'due') ||
    (mode === 'update' && !mapping.has('due'));
  if (!lacksDates)
    findings.notes.push(...describeUndated(read, new Set(findings.badCells.map(({ row }) => row))));
  const kept = columnsToKeep(read, destination, findings);

  const settings: ScenarioInput = {
    ...(read.priorities.length > 0 ? withPriorities(scenario, read.priorities) : scenario),
    form: keepsJobs(destination) ? input.form : read.form,
    calendar: read.times === 'dates' ? calendar : null,
  };
  const filed = rows.map((row) => jobOfRow(row, kept));
  const rules: MergeRules = {
    mode,
    keepLocks: destination.keepLocks,
    isComparable: mapping.has('id') && read.times === usual && settings.form === input.form,
    spoken: spokenCells(read, kept),
    fill: read.fill,
    decisions: destination.decisions ?? new Map(),
    skipped: new Set(),
    // An export of ours holds what the planner typed, and is no word from the order system.
    last: isOwnExport(table) || input.jobs.length === 0 ? undefined : input.lastImport,
  };
  const whole = mergeJobs(input, filed, rules);
  const importedJobs = whole.imported.flatMap((job) => job ?? []);
  // In a list that has durations, an empty one is an oversight, and no call for rates.
  const usesRates = !mapping.has('maxDuration') || Boolean(settings.products?.length);
  if (!usesRates) findings.badCells.push(...findEmptyDurations(whole, rows));
  const isListClosed = hasClosedList(input, guessing);
  const complete = ({ jobs, imported }: Merged, found: Findings): ScenarioInput => {
    if (isListClosed) return { ...settings, jobs };
    const named = withLocksKept(input, withNamedMachines({ ...settings, jobs }, imported));
    const { rules, notes, problems } = fitChangeovers(
      named.changeovers.rules,
      named.machines,
      read.loneMachine,
    );
    found.notes.push(...notes);
    found.problems.push(...problems);
    return { ...named, changeovers: { ...named.changeovers, rules } };
  };
  const completed = complete(whole, findings);
  const machineNames = (completed.machines ?? []).map(({ name }) => name);
  const listed = settings.machines?.length ?? 0;
  findings.notes.push(...describeNewMachines(machineNames.slice(listed), listed > 0));
  if (findings.problems.length === 0) checkMerged(completed, whole, rows, findings);
  const badRows = new Set(findings.badCells.map(({ row }) => row));
  const plan = {
    ...read,
    ...findings,
    badCells: firstForEachCell(findings.badCells),
    kept,
    unrated: usesRates ? productsWithoutRate({ ...settings, jobs: importedJobs }) : [],
    changes: whole.changes,
    newMachines: machineNames.slice(input.machines?.length ?? 0),
    result: null,
  };
  if (findings.problems.length > 0 || (badRows.size > 0 && !choices.skipBadRows)) return plan;

  if (badRows.size > 0) {
    const labels = [...badRows].sort((a, b) => a - b).map((row) => rowLabel(table, row));
    const message = `Left out ${count(badRows.size, rowWord(table))} with bad cells: ${listSome(labels, 20)}.`;
    plan.notes.push({ message });
  }
  const sound = filed.filter((_, at) => !badRows.has(rows[at].number));
  const skipped = new Set(
    filed.filter((_, at) => badRows.has(rows[at].number)).map(({ id }) => id),
  );
  const merged = badRows.size > 0 ? mergeJobs(input, sound, { ...rules, skipped }) : whole;
  const { changes, added, updated, removed, unchanged } = merged;
  const imported = withOwnColumns(
    merged === whole ? completed : complete(merged, noFindings()),
    incomingColumns(read, kept),
  );
  if (mode === 'replace' && !rules.isComparable) delete imported.lastImport;
  // Only the window imports into a scenario again.
  if (guessing.canAsk && mapping.has('id') && !isOwnExport(table)) {
    const stays = (id: string): boolean => merged.isPartial || skipped.has(id);
    imported.lastImport = recordImport(sound, rules.spoken, rules.last, stays, destination.now);
  }
  return { ...plan, changes, result: { input: imported, added, updated, removed, unchanged } };
}

/** The cells that a file speaks about, in a column of their own or through another. */
function spokenCells(
  { mapping, rows, ownDurations }: JobTable,
  kept: readonly Column[],
): CellName[] {
  const flags: JobField[] = mapping.has('status') ? Object.values(STATUS_FIELDS) : [];
  const isSpoken = (field: JobField): boolean =>
    mapping.has(field) ||
    flags.includes(field) ||
    (field === 'finishedQuantity' && mapping.has('remainingQuantity')) ||
    rows.some(({ values }) => field in values);
  return [
    ...ALL_FIELDS.filter((field) => field !== 'id' && isSpoken(field)),
    ...ownDurations.map(({ machine }) => `@${machine}` as const),
    ...kept.map(({ name }) => `:${name}` as const),
  ];
}

function firstForEachCell(badCells: readonly BadCell[]): BadCell[] {
  const groups = Map.groupBy(badCells, ({ row, target }) => `${row} ${target}`);
  return [...groups.values()].map(([first]) => first).sort((a, b) => a.row - b.row);
}
