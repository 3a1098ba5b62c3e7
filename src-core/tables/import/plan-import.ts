import { checkScenario } from '../../model/check-scenario.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Calendar, ScenarioInput } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import type { ImportChoices } from './choices.ts';
import {
  describeDefaults,
  describeGuesses,
  describeUnread,
  missingTargets,
} from './describe-mapping.ts';
import { count, listSome, type BadCell, type Finding, type Findings } from './findings.ts';
import { mergeJobs, type ImportMode, type Merged, type MergeRules } from './merge-jobs.ts';
import { nameJobs } from './name-jobs.ts';
import { readJobTable, type JobTable } from './read-job-table.ts';
import type { ReadRow } from './read-rows.ts';
import { rowLabel, rowWord } from './table.ts';
import { TARGETS, type Target } from './targets.ts';

/** The scenario that the jobs go into. */
export interface Destination {
  input: ScenarioInput;
  mode: ImportMode;
  keepLocks: boolean;
  /** For a file with dates, where the scenario has no calendar yet. */
  newCalendar: Calendar | null;
}

export interface ImportPlan extends JobTable, Findings {
  /** The scenario after the import, and what changes in it. Null while something is in the way. */
  result: (Omit<Merged, 'jobs' | 'imported'> & { input: ScenarioInput }) | null;
}

/** Works out what importing a file would do, and changes nothing. The preview and the CLI share it. */
export function planImport(
  file: TableFile,
  choices: ImportChoices,
  destination: Destination,
): ImportPlan {
  const { input, mode } = destination;
  const findings: Findings = { problems: [], badCells: [], notes: [] };
  const usual = input.calendar ? 'dates' : 'numbers';
  const keepsJobs = mode !== 'replace' && input.jobs.length > 0;
  const calendar = input.calendar ?? destination.newCalendar;
  const read = readJobTable(
    file,
    keepsJobs ? { ...choices, times: usual } : choices,
    { usual, calendar },
    findings,
  );
  const { table, mapping, rows, times } = read;

  const takenIds = mode === 'add' ? input.jobs.map(({ id }) => id) : [];
  nameJobs(rows, mapping.has('id'), takenIds, findings);
  findings.problems.push(...findObstacles(read, destination, keepsJobs));
  findings.notes.unshift(...describeGuesses(mapping, choices));
  if (mode !== 'update') findings.notes.push(...describeDefaults(rows, mapping, choices));
  if (usual === 'dates' && times === 'numbers') {
    findings.notes.push({
      message: 'The scenario will count in plain numbers, without its calendar.',
      choice: 'times',
    });
  }
  findings.notes.push(...describeUnread(table, mapping));
  if (findings.problems.length > 0)
    return { ...read, ...findings, badCells: firstForEachCell(findings.badCells), result: null };

  const settings = {
    ...input,
    form: keepsJobs ? input.form : read.form,
    calendar: times === 'dates' ? calendar : null,
  };
  const rules: MergeRules = {
    mode,
    keepLocks: destination.keepLocks && times === usual,
    targets: [...mapping.keys()],
    fill: read.fill,
  };
  const merge = (taken: readonly ReadRow[]): Merged =>
    mergeJobs(
      input.jobs,
      taken.map(({ values }) => values),
      rules,
    );
  const whole = merge(rows);
  checkMerged(settings, whole, rows, findings);
  const badCells = firstForEachCell(findings.badCells);
  const badRows = new Set(badCells.map(({ row }) => row));
  if (findings.problems.length > 0 || (badRows.size > 0 && !choices.skipBadRows)) {
    return { ...read, ...findings, badCells, result: null };
  }

  if (badRows.size > 0) {
    const labels = listSome(
      [...badRows].map((row) => rowLabel(table, row)),
      20,
    );
    findings.notes.push({
      message: `Left out ${count(badRows.size, rowWord(table))} with bad cells: ${labels}.`,
    });
  }
  const { jobs, added, updated, removed } =
    badRows.size > 0 ? merge(rows.filter(({ number }) => !badRows.has(number))) : whole;
  return {
    ...read,
    ...findings,
    badCells,
    result: { input: { ...settings, jobs }, added, updated, removed },
  };
}

function findObstacles(
  read: JobTable,
  { input, mode, newCalendar }: Destination,
  keepsJobs: boolean,
): Finding[] {
  const isGiven = (target: Target): boolean => read.mapping.has(target) || target in read.fill;
  const missing: Target[] =
    mode === 'update' ? (isGiven('id') ? [] : ['id']) : missingTargets(read.form, isGiven);
  const obstacles = missing.map((target): Finding => ({
    message: `No column was recognised as ${TARGETS[target].label}.`,
    choice: 'columns',
    target,
  }));
  if (read.times === 'dates' && !input.calendar && !newCalendar) {
    obstacles.push({ message: 'The file has dates, so the plan needs a start.', choice: 'start' });
  }
  const showsForm =
    read.form === 'resource' ||
    isGiven('maxDuration') ||
    isGiven('quantity') ||
    isGiven('minDuration');
  if (keepsJobs && showsForm && read.form !== input.form) {
    obstacles.push({
      message: `The file is in the ${read.form} form, and the scenario in the ${input.form} form. Replace its jobs, or change its form first.`,
    });
  }
  return obstacles;
}

/** Mistakes in jobs that the file does not touch are the scenario's own, and do not stop an import. */
function checkMerged(
  settings: ScenarioInput,
  { jobs, imported }: Merged,
  rows: readonly ReadRow[],
  findings: Findings,
): void {
  if (jobs.length > LIMITS.jobs) {
    findings.problems.push({
      message: `That would make ${count(jobs.length, 'job')}. The limit is ${count(LIMITS.jobs, 'job')}.`,
    });
    return;
  }
  const rowOf = new Map(imported.map(({ key }, at) => [key, rows[at].number]));
  const unreadable = new Set(findings.badCells.map(({ row }) => row));
  for (const { message, job, setting } of checkScenario({ ...settings, jobs }).issues) {
    const row = job && rowOf.get(job.key);
    if (job && row && !unreadable.has(row))
      findings.badCells.push({ row, target: job.field, message });
    if (setting === 'calendar') findings.problems.push({ message });
  }
}

function firstForEachCell(badCells: readonly BadCell[]): BadCell[] {
  const groups = Map.groupBy(badCells, ({ row, target }) => `${row} ${target}`);
  return [...groups.values()].map(([first]) => first).sort((a, b) => a.row - b.row);
}
