import { LIMITS } from '../../model/limits.ts';
import type { Calendar, InputForm } from '../../model/scenario.ts';
import type { TableFile } from '../sheet.ts';
import type { TimeScale } from '../values/time-unit.ts';
import type { ImportChoices, TimeKind } from './choices.ts';
import {
  describeClocks,
  describeCurrencies,
  describeForeignUnits,
  describePlainUnit,
  describeRoundedIds,
} from './describe-mapping.ts';
import { findTable } from './find-table.ts';
import { count, quote, type Findings } from './findings.ts';
import { jobHeaderScore, mapColumns, type Mapping } from './map-columns.ts';
import type { ColumnFormat } from './read-cell.ts';
import { readFill } from './read-fill.ts';
import {
  checkRowLengths,
  deriveDurations,
  readRows,
  type ReadRow,
  type Values,
} from './read-rows.ts';
import { selectRows } from './select-rows.ts';
import { settleFormats, type SettledFormats } from './settle-formats.ts';
import { settleTimes } from './settle-times.ts';
import type { Table } from './table.ts';
import { TARGETS, type Target } from './targets.ts';

export interface JobTable {
  table: Table;
  mapping: Mapping;
  form: InputForm;
  times: TimeKind;
  scale: TimeScale;
  guessed: SettledFormats['guessed'];
  rows: ReadRow[];
  /** The values for jobs that have none of their own. */
  fill: Values;
}

interface TimeContext {
  /** What times are taken for where the file could be read either way. */
  usual: TimeKind;
  /** Gives the unit, should the times be dates. */
  calendar: Calendar | null;
}

/** Finds the job list in a file and reads its cells. Whether the jobs make sense is checked later. */
export function readJobTable(
  file: TableFile,
  choices: ImportChoices,
  { usual, calendar }: TimeContext,
  findings: Findings,
): JobTable {
  const table = findTable(file.sheets, choices, jobHeaderScore(choices));
  if (file.sheets.length > 1 && choices.sheet === undefined) {
    const message = `Read the sheet ${quote(table.sheet)}, one of ${file.sheets.length}.`;
    findings.notes.push({ message, choice: 'sheet', isGuess: true });
  }
  const { mapping, form } = mapColumns(table, choices, findings);
  const selected = selectRows(table, mapping, choices, findings);
  if (selected.length > LIMITS.jobs) {
    const message = `The file has ${count(selected.length, 'job')}. The limit is ${count(LIMITS.jobs, 'job')}.`;
    findings.problems.push({ message, choice: 'filters' });
  }
  const jobRows = selected.slice(0, LIMITS.jobs);

  const times = choices.times ?? settleTimes(jobRows, mapping, usual, findings);
  const scale = (times === 'dates' && calendar) || plainScale(mapping, choices);
  const kindOf = (target: Target): ColumnFormat['kind'] =>
    TARGETS[target].kind === 'time' && times === 'dates' ? 'date' : TARGETS[target].kind;
  const { formats, guessed } = settleFormats(
    [...mapping].map(([target, column]) => ({ ...column, kind: kindOf(target) })),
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
  const rows = readRows(jobRows, mapping, formats, fill, findings);
  const isGiven = (target: Target): boolean => mapping.has(target) || target in fill;
  const pace = (['rate', 'cycleTime'] as const).find(isGiven);
  if (pace && isGiven('quantity') && !mapping.has('maxDuration')) {
    deriveDurations(rows, pace, fill, findings);
    findings.notes.push({
      message: describePace(pace, mapping, choices, scale),
      choice: 'units',
      target: pace,
    });
  }
  if (times === 'numbers') findings.notes.push(...describePlainUnit(rows, mapping, scale));
  else findings.notes.push(...describeForeignUnits(mapping, scale));
  findings.notes.push(
    ...describeClocks(rows, mapping),
    ...describeCurrencies(rows, mapping),
    ...describeRoundedIds(rows, mapping),
  );
  return { table, mapping, form, times, scale, guessed, rows, fill };
}

function plainScale(mapping: Mapping, choices: ImportChoices): TimeScale {
  const leaders = ['due', 'maxDuration', 'baseDuration'] as const;
  const named = leaders.map((target) => mapping.get(target)?.unit).find(Boolean);
  return { unit: choices.plainUnit ?? named ?? 'hours', hoursPerDay: choices.hoursPerDay ?? 24 };
}

function describePace(
  pace: 'rate' | 'cycleTime',
  mapping: Mapping,
  choices: ImportChoices,
  scale: TimeScale,
): string {
  const unit = choices.units?.[pace] ?? mapping.get(pace)?.unit ?? scale.unit;
  const unitColumn =
    pace === 'cycleTime' && !mapping.get(pace)?.unit && mapping.get('durationUnit');
  const inUnit = unitColumn ? `the unit in ${quote(unitColumn.name)}` : unit;
  return pace === 'rate'
    ? `Each duration is the quantity divided by the rate, in pieces per ${unit.slice(0, -1)}.`
    : `Each duration is the quantity times the time per piece, in ${inUnit}.`;
}
