import { LIMITS } from '../../base/limits.ts';
import { checkScenario } from '../../check/check-scenario.ts';
import { withPriorities } from '../../model/job-tables.ts';
import { productsWithoutRate } from '../../model/products.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import { rowLabel, rowWord, type Column } from './1-find-table/table.ts';
import { describeGuesses, describeWeightyGuesses } from './2-map-columns/describe-mapping.ts';
import type { Guessing, Mapping } from './2-map-columns/mapping.ts';
import { describeDefaults, describeUndated } from './5-read-rows/describe-reading.ts';
import type { JobTable, ReadRow } from './5-read-rows/job-table.ts';
import { findObstacles, keepsJobs, type Destination } from './6-merge/destination.ts';
import { columnsToKeep, incomingColumns, withOwnColumns } from './6-merge/keep-columns.ts';
import { mergeJobs, type Merged } from './6-merge/merge-jobs.ts';
import { nameJobs } from './6-merge/name-jobs.ts';
import { readJobTable } from './read-job-table.ts';
import type { ImportChoices } from './terms/choices.ts';
import { count, listSome, noFindings, type BadCell, type Findings } from './terms/findings.ts';
import { STATUS_FIELDS, type Target } from './terms/targets.ts';

/** The scenario after an import, and how many jobs change in it. */
export interface ImportResult extends Pick<Merged, 'added' | 'updated' | 'removed'> {
  input: ScenarioInput;
}

export interface ImportPlan extends JobTable, Findings {
  /** Null while something is in the way. */
  result: ImportResult | null;
  /** The columns that become the planner's own. */
  kept: Column[];
  /** The products whose jobs have no duration for want of a rate. */
  unrated: string[];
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
  const keepLocks = destination.keepLocks && read.times === usual;
  const rules = {
    mode,
    keepLocks,
    targets: spokenTargets(mapping),
    fill: read.fill,
    ownColumns: kept,
  };
  const merge = (taken: readonly ReadRow[]): Merged => mergeJobs(input.jobs, taken, rules);

  const whole = merge(rows);
  if (findings.problems.length === 0) checkMerged(settings, whole, rows, findings);
  const badRows = new Set(findings.badCells.map(({ row }) => row));
  const plan = {
    ...read,
    ...findings,
    badCells: firstForEachCell(findings.badCells),
    kept,
    unrated: productsWithoutRate({ ...settings, jobs: whole.imported }),
    result: null,
  };
  if (findings.problems.length > 0 || (badRows.size > 0 && !choices.skipBadRows)) return plan;

  if (badRows.size > 0) {
    const labels = [...badRows].sort((a, b) => a - b).map((row) => rowLabel(table, row));
    const message = `Left out ${count(badRows.size, rowWord(table))} with bad cells: ${listSome(labels, 20)}.`;
    plan.notes.push({ message });
  }
  const sound = rows.filter(({ number }) => !badRows.has(number));
  const { jobs, added, updated, removed } = badRows.size > 0 ? merge(sound) : whole;
  const imported = withOwnColumns({ ...settings, jobs }, incomingColumns(read, kept));
  return { ...plan, result: { input: imported, added, updated, removed } };
}

/** The fields that a file speaks about, in a column of their own or through another. */
function spokenTargets(mapping: Mapping): Target[] {
  return [
    ...mapping.keys(),
    ...(mapping.has('status') ? Object.values(STATUS_FIELDS) : []),
    ...(mapping.has('remainingQuantity') ? (['finishedQuantity'] as const) : []),
  ];
}

/** Mistakes in jobs that the file does not touch are the scenario's own, and do not stop an import. */
function checkMerged(
  settings: ScenarioInput,
  { jobs, imported }: Merged,
  rows: readonly ReadRow[],
  findings: Findings,
): void {
  if (jobs.length > LIMITS.jobs) {
    const message = `That would make ${count(jobs.length, 'job')}. The limit is ${count(LIMITS.jobs, 'job')}.`;
    findings.problems.push({ message });
    return;
  }
  const rowOf = new Map(imported.map(({ key }, at) => [key, rows[at].number]));
  const unreadable = new Set(findings.badCells.map(({ row }) => row));
  for (const { message, job, setting } of checkScenario({ ...settings, jobs }).issues) {
    if (setting === 'calendar') findings.problems.push({ message });
    const row = job && rowOf.get(job.key);
    if (job && row && !unreadable.has(row)) {
      findings.badCells.push({ row, target: job.field, message });
    }
  }
}

function firstForEachCell(badCells: readonly BadCell[]): BadCell[] {
  const groups = Map.groupBy(badCells, ({ row, target }) => `${row} ${target}`);
  return [...groups.values()].map(([first]) => first).sort((a, b) => a.row - b.row);
}
