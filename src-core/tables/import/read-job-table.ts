import { LIMITS } from '../../base/limits.ts';
import type { Calendar } from '../../calendar/calendar.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import { ANY_SCALE, type TimeScale } from '../values/time-unit.ts';
import { findTable } from './1-find-table/find-table.ts';
import { jobHeaderScore } from './1-find-table/job-header-score.ts';
import { findOwnDurationColumns, poolsMachines } from './2-map-columns/machine-columns.ts';
import { mapColumns } from './2-map-columns/map-columns.ts';
import type { Guessing, Mapping, OwnDurationColumn } from './2-map-columns/mapping.ts';
import { selectRows } from './3-select-rows/select-rows.ts';
import type { ColumnFormat } from './4-settle-formats/column-format.ts';
import { settleFormats } from './4-settle-formats/settle-formats.ts';
import { settleTimes } from './4-settle-formats/settle-times.ts';
import { checkRowLengths } from './5-read-rows/check-row-lengths.ts';
import { interpretRows } from './5-read-rows/interpret-rows.ts';
import type { JobTable } from './5-read-rows/job-table.ts';
import { readFill } from './5-read-rows/read-fill.ts';
import { readOwnDurations } from './5-read-rows/read-own-durations.ts';
import { readRows } from './5-read-rows/read-rows.ts';
import { settleSetupUnit } from './5-read-rows/separate-setups.ts';
import { findMachineSheet, withMachineSheet } from './setup-tables/machine-sheet.ts';
import { withOtherSheets } from './setup-tables/other-sheets.ts';
import type { ImportChoices, TimeKind } from './terms/choices.ts';
import { count, noFindings, quote, type Findings } from './terms/findings.ts';
import { TARGETS, type Target } from './terms/targets.ts';

interface Context {
  /** What times are taken for where the file could be read either way. */
  usual: TimeKind;
  /** Gives the unit, should the times be dates. */
  calendar: Calendar | null;
  scenario: ScenarioInput;
  guessing: Guessing;
}

/**
 * Stages 1 to 5: finds the job list in a file and reads its cells. Whether the jobs make sense is
 * checked later. The scenario comes back with the tables that the file's other sheets hold.
 */
export function readJobTable(
  file: TableFile,
  choices: ImportChoices,
  { usual, calendar, scenario, guessing }: Context,
  findings: Findings,
): { read: JobTable; scenario: ScenarioInput } {
  const table = findTable(file.sheets, choices, jobHeaderScore(choices));
  if (file.sheets.length > 1 && choices.sheet === undefined) {
    const message = `Read the sheet ${quote(table.sheet)}, one of ${file.sheets.length}.`;
    findings.notes.push({ message, choice: 'sheet', isGuess: true });
  }
  const beside = { ...file, sheets: file.sheets.filter(({ name }) => name !== table.sheet) };
  const machineSheet = findMachineSheet(beside);
  const otherSheets = { ...file, sheets: beside.sheets.filter((sheet) => sheet !== machineSheet) };
  const known = scenario.machines ?? [];
  const isPooled = known.length === 0 && poolsMachines(choices, guessing);
  const isListClosed = hasClosedList(scenario, guessing);
  const ownColumns = findOwnDurationColumns(table, choices, known);
  // Their products and families show which columns hold those, before the unit is known.
  const named = withOtherSheets(
    scenario,
    otherSheets,
    { scale: ANY_SCALE, needsRates: true, ...guessing },
    noFindings(),
  );
  const columns = table.columns.filter(
    ({ index }) => !ownColumns.some((own) => own.index === index),
  );
  const { mapping, form } = mapColumns({ ...table, columns }, choices, named, guessing, findings);
  // A machine that is not listed is then a mistake, and no reason to give up the column.
  if (isListClosed) delete mapping.get('machines')?.isGuess;
  const plainUnit = choices.units?.maxDuration ?? mapping.get('maxDuration')?.unit;
  const ownDurations = (isPooled ? [] : ownColumns).map((column) => ({
    ...column,
    unit: column.unit ?? plainUnit,
  }));
  settleSetupUnit(mapping);

  const selected = selectRows(table, mapping, choices, findings);
  if (selected.length > LIMITS.jobs) {
    const message = `The file has ${count(selected.length, 'job')}. The limit is ${count(LIMITS.jobs, 'job')}.`;
    findings.problems.push({ message, choice: 'filters' });
  }
  const jobRows = selected.slice(0, LIMITS.jobs);

  const times = choices.times ?? settleTimes(jobRows, mapping, usual, findings);
  const scale = (times === 'dates' && calendar) || plainScale(mapping, ownDurations, choices);
  const kindOf = (target: Target): ColumnFormat['kind'] =>
    TARGETS[target].kind === 'time' && times === 'dates' ? 'date' : TARGETS[target].kind;
  const { formats, guessed } = settleFormats(
    [
      ...[...mapping].map(([target, column]) => ({ ...column, kind: kindOf(target) })),
      ...ownDurations.map((column) => ({ ...column, kind: 'length' as const })),
    ],
    {
      table,
      rows: jobRows,
      scale,
      isCommaSeparated: file.text?.separator === ',',
      choices,
      findings,
    },
  );

  if (file.text) checkRowLengths(table, jobRows, mapping, findings);
  const fill = readFill(choices, kindOf, scale, findings);
  if (mapping.has('leadTime') && !mapping.has('orderDate') && times === 'dates' && calendar)
    fill.orderDate ??= calendar.start;
  const rows = readRows(jobRows, mapping, formats, fill, findings);
  readOwnDurations({ rows, mapping, fill, ownDurations }, formats.slice(mapping.size), findings);
  const needsRates = mapping.has('product') && !mapping.has('maxDuration') && form === 'cost';
  const completed = withOtherSheets(
    isPooled || isListClosed
      ? scenario
      : withMachineSheet(scenario, beside, { scale, times }, findings),
    otherSheets,
    { scale, needsRates, ...guessing },
    findings,
  );
  const cells = { table, mapping, ownDurations, form, times, scale, guessed, rows, fill };
  return {
    read: interpretRows(cells, completed, choices, guessing, findings),
    scenario: completed,
  };
}

/** Machines that were named on the command line are all there are. In the window, a file may add more. */
export function hasClosedList({ machines = [] }: ScenarioInput, { canAsk }: Guessing): boolean {
  return !canAsk && machines.length > 0;
}

function plainScale(
  mapping: Mapping,
  ownDurations: readonly OwnDurationColumn[],
  choices: ImportChoices,
): TimeScale {
  const leaders = ['due', 'maxDuration', 'baseDuration'] as const;
  const named = [...leaders.map((target) => mapping.get(target)), ...ownDurations].find(
    (column) => column?.unit,
  )?.unit;
  return { unit: choices.plainUnit ?? named ?? 'hours', hoursPerDay: choices.hoursPerDay ?? 24 };
}
