import { checkScenario } from '../../check/check-scenario.ts';
import { LIMITS } from '../../base/limits.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import { rowLabel, rowWord } from './1-find-table/table.ts';
import { describeGuesses, describeUnread } from './2-map-columns/describe-mapping.ts';
import { describeDefaults } from './5-read-rows/describe-reading.ts';
import type { JobTable, ReadRow } from './5-read-rows/job-table.ts';
import { findObstacles, keepsJobs, type Destination } from './6-merge/destination.ts';
import { mergeJobs, type Merged } from './6-merge/merge-jobs.ts';
import { nameJobs } from './6-merge/name-jobs.ts';
import { withChangeoverSheet } from './changeovers/read-changeovers.ts';
import { readJobTable } from './read-job-table.ts';
import type { ImportChoices } from './terms/choices.ts';
import { count, listSome, type BadCell, type Findings } from './terms/findings.ts';

/** The scenario after an import, and how many jobs change in it. */
export interface ImportResult extends Pick<Merged, 'added' | 'updated' | 'removed'> {
  input: ScenarioInput;
}

export interface ImportPlan extends JobTable, Findings {
  /** Null while something is in the way. */
  result: ImportResult | null;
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
  const calendar = input.calendar ?? destination.newCalendar;
  const times = keepsJobs(destination) ? usual : choices.times;
  const read = readJobTable(file, { ...choices, times }, { usual, calendar }, findings);
  const { table, mapping, rows } = read;

  const takenIds = mode === 'add' ? input.jobs.map(({ id }) => id) : [];
  nameJobs(rows, mapping.has('id'), takenIds, findings);
  findings.problems.push(...findObstacles(read, destination));
  findings.notes.unshift(...describeGuesses(mapping, choices));
  if (mode !== 'update') findings.notes.push(...describeDefaults(rows, mapping, choices));
  if (usual === 'dates' && read.times === 'numbers') {
    const message = 'The scenario will count in plain numbers, without its calendar.';
    findings.notes.push({ message, choice: 'times' });
  }
  findings.notes.push(...describeUnread(table, [...mapping.values()]));

  const settings: ScenarioInput = {
    ...input,
    form: keepsJobs(destination) ? input.form : read.form,
    calendar: read.times === 'dates' ? calendar : null,
    changeovers: withChangeoverSheet(input.changeovers, file, read.scale, findings),
  };
  const keepLocks = destination.keepLocks && read.times === usual;
  const rules = { mode, keepLocks, targets: [...mapping.keys()], fill: read.fill };
  const merge = (taken: readonly ReadRow[]): Merged => mergeJobs(input.jobs, taken, rules);

  const whole = merge(rows);
  if (findings.problems.length === 0) checkMerged(settings, whole, rows, findings);
  const badRows = new Set(findings.badCells.map(({ row }) => row));
  const plan = {
    ...read,
    ...findings,
    badCells: firstForEachCell(findings.badCells),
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
  return { ...plan, result: { input: { ...settings, jobs }, added, updated, removed } };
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
