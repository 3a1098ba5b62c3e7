import { DuelineError } from '../../base/errors.ts';
import type { WorkingTime } from '../../calendar/working-time.ts';
import { total } from '../../base/tidy.ts';
import { unlessRefused } from '../../format/formatter.ts';
import type { Place } from '../../format/time-axis.ts';
import type { PlacedJob } from '../../model/placed-job.ts';
import { cellText, type SheetCell, type TableFile } from '../sheet.ts';
import { foldText } from '../values/plain-text.ts';
import { DATE_ORDERS, readDate } from '../values/read-date.ts';
import { readNumber } from '../values/read-number.ts';
import { findTable } from './1-find-table/find-table.ts';
import {
  describePlace,
  findColumn,
  listColumns,
  type Column,
  type Table,
} from './1-find-table/table.ts';
import { quote } from './terms/findings.ts';

const NAME_HEADERS = ['id', 'job'];

/** An exported schedule's jobs by start, or as listed where it has no starts. Nothing else of it is read. */
export function readKeptPlan({ sheets }: TableFile, workingTime: WorkingTime | null): PlacedJob[] {
  const table = findTable(sheets, { transposed: false }, (names) => {
    const folded = names.map(foldText);
    const namesJobs = NAME_HEADERS.some((name) => folded.includes(name));
    return namesJobs ? 1 + Number(folded.includes('start')) : 0;
  });
  const [id] = NAME_HEADERS.flatMap((name) => findColumn(table, name) ?? []) as (
    Column | undefined
  )[];
  if (!id) refuse(`This is not an exported schedule: it has no column "id". ${listColumns(table)}`);
  const [machine, start] = ['machine', 'start'].map((name) => findColumn(table, name));
  const starts = start && readStarts(table, start, workingTime);

  const seen = new Set<string>();
  const jobs = table.rows.map(({ number, cells }, index): PlacedJob => {
    const name = cellText(cells[id.index]);
    const place = describePlace(table, number, id.name);
    if (name === '') refuse(`${place}: The job has no name.`);
    if (seen.has(name)) refuse(`${place}: ${quote(name)} is listed twice.`);
    seen.add(name);
    return {
      id: name,
      machine: (machine && cellText(cells[machine.index])) || undefined,
      from: starts?.[index] ?? null,
    };
  });
  // A spreadsheet may have been sorted by another column since.
  return jobs.sort((a, b) => (a.from ?? 0) - (b.from ?? 0));
}

/** Where dates can be read in several orders, those nearest to the plan start are meant. */
function readStarts(table: Table, column: Column, workingTime: WorkingTime | null): Place[] {
  const cells = table.rows.map((row) => row.cells[column.index]);
  const readings = workingTime
    ? DATE_ORDERS.map((order) =>
        cells.map((cell) => {
          const date = readDate(cellText(cell), order);
          return date === null ? null : unlessRefused(() => workingTime.readInstant(date, 'start'));
        }),
      )
    : [cells.map(plainNumber)];
  const distance = (places: Place[]): number =>
    total(places.map((place) => Math.abs(place - (workingTime?.origin ?? 0))));
  const nearest = readings
    .filter((places) => places.every((place) => place !== null))
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
  if (nearest) return nearest;
  const bad = Math.max(...readings.map((places) => places.indexOf(null)));
  const kind = workingTime
    ? 'a date, and the jobs count in dates'
    : 'a number, and the jobs count in plain numbers';
  refuse(
    `${describePlace(table, table.rows[bad].number, column.name)}: ${quote(cellText(cells[bad]))} is not ${kind}.`,
  );
}

/** An export groups no thousands, so a comma is a decimal mark. */
function plainNumber(cell: SheetCell | undefined): number | null {
  if (typeof cell === 'object') return cell.value;
  const text = cellText(cell);
  return readNumber(text, text.includes(',') ? 'comma' : 'point');
}

function refuse(message: string): never {
  throw new DuelineError('bad-input', message);
}
