import { DuelineError } from '../../../base/errors.ts';
import { LIMITS } from '../../../base/limits.ts';
import { withoutNoise } from '../../../base/tidy.ts';
import { parseWorkingHours } from '../../../calendar/working-hours.ts';
import { nameKey } from '../../../model/by-name.ts';
import type { MachineRow } from '../../../model/scenario.ts';
import { cellText, type SheetCell, type TableFile } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import { saysNothing } from '../../values/says-nothing.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import { describeLayout, describePlace, type TableRow } from '../1-find-table/table.ts';
import { describeUnread } from '../2-map-columns/describe-mapping.ts';
import { BARE_LABEL } from '../3-select-rows/is-total.ts';
import { RULE } from '../3-select-rows/select-rows.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import { settleFormats } from '../4-settle-formats/settle-formats.ts';
import { readCell } from '../5-read-rows/read-cell.ts';
import { namesIn } from '../5-read-rows/settle-machines.ts';
import type { TimeKind } from '../terms/choices.ts';
import { count, noFindings, quote } from '../terms/findings.ts';
import { unitInWords } from '../terms/guess-header.ts';
import { readExceptions } from './exception-text.ts';
import { findMachineTable, type MachinePart } from './machine-headers.ts';
import type { SetupChoices, SetupTable } from './setup-table.ts';

export const MACHINE_SHEET = 'Machines';

export interface MachineTable extends SetupTable<MachinePart> {
  machines: MachineRow[];
}

/** Reads one machine from each row. Only its name is needed. */
export function readMachines(
  file: TableFile,
  scale: TimeScale,
  times: TimeKind,
  choices: SetupChoices<MachinePart> = {},
): MachineTable {
  const findings = noFindings();
  const { table, columns } = findMachineTable(file, choices, findings);
  const unit = choices.unit ?? unitInWords(columns.get('availableFrom')?.header ?? '');
  const read = { ...findings, table, columns, unit, machines: [] };
  if (!columns.has('machine') || table.rows.length === 0) {
    const message = `Machines need a column "machine" with a name in each row. ${describeLayout(table)}`;
    findings.problems.push({ message, choice: 'columns' });
    return read;
  }
  if (table.rows.length > LIMITS.machines) {
    const message = `The table has ${count(table.rows.length, 'machine')}. The limit is ${LIMITS.machines}.`;
    findings.problems.push({ message });
    return read;
  }

  const none = { index: -1, header: '', name: '' };
  const [speedFormat, timeFormat] = settleFormats(
    [
      { ...(columns.get('speed') ?? none), kind: 'number', unit: undefined },
      {
        ...(columns.get('availableFrom') ?? none),
        kind: times === 'dates' ? 'date' : 'time',
        unit,
      },
    ],
    {
      table,
      rows: table.rows,
      scale,
      choices,
      findings,
      isCommaSeparated: file.text?.separator === ',',
    },
  ).formats;

  /** Undefined for an empty cell, and for a bad one, which is reported. */
  function cellIn<Value>(
    { number, cells }: TableRow,
    part: MachinePart,
    parse: (text: string, cell: SheetCell) => Value,
  ): Value | undefined {
    const column = columns.get(part) ?? none;
    const text = cellText(cells[column.index]).normalize();
    if (part !== 'machine' && (text === '' || saysNothing(text))) return undefined;
    try {
      if (times !== 'dates' && (part === 'hours' || part === 'exceptions'))
        refuse('Hours of its own need a scenario with dates.');
      return parse(text, cells[column.index]);
    } catch (error) {
      if (!(error instanceof DuelineError)) throw error;
      const message = `${describePlace(table, number, column.name)}: ${error.message}`;
      findings.problems.push({ message });
      return undefined;
    }
  }

  const rowOfName = new Map<string, number>();
  const machines = table.rows.flatMap((row): MachineRow[] => {
    const { index, header } = columns.get('machine') ?? none;
    const label = cellText(row.cells[index]);
    if (RULE.test(label) || BARE_LABEL.test(foldText(label)) || label === header) {
      const message = `${describePlace(table, row.number)}: ${quote(label)} is no machine, and was left out.`;
      findings.notes.push({ message });
      return [];
    }
    const name = cellIn(row, 'machine', (text) => readName(text, rowOfName));
    const settings = {
      speed: cellIn(row, 'speed', (text, cell) => readSpeed(text, cell, speedFormat)) ?? 1,
      availableFrom: cellIn(row, 'availableFrom', (_, cell) => valueOf(cell, timeFormat)),
      initialFamily: cellIn(row, 'initialFamily', readText),
      shifts: cellIn(row, 'hours', parseWorkingHours),
      exceptions: cellIn(row, 'exceptions', readExceptions),
    };
    if (name === undefined) return [];
    rowOfName.set(nameKey(name), row.number);
    const given = Object.entries(settings).filter(([, value]) => value !== undefined);
    return [{ name, ...Object.fromEntries(given) } as MachineRow];
  });
  findings.notes.push(...describeUnread(table, [...columns.values()]));
  return { ...read, machines };
}

function readName(text: string, rowOfName: ReadonlyMap<string, number>): string {
  const [name, ...others] = namesIn(readText(text));
  if (!name) refuse('The machine needs a name.');
  if (others.length > 0) refuse(`${quote(text)} holds | or , or ; which stand between names.`);
  const earlier = rowOfName.get(nameKey(name));
  return earlier ? refuse(`${quote(name)} is already listed in row ${earlier}.`) : name;
}

function readText(text: string): string {
  return text.length <= LIMITS.textLength
    ? text
    : refuse(`${quote(text)} is longer than ${LIMITS.textLength} characters.`);
}

function readSpeed(text: string, cell: SheetCell, format: ColumnFormat): number {
  const speed =
    typeof cell === 'string' && text.endsWith('%')
      ? withoutNoise(Number(valueOf(text.slice(0, -1), format)) / 100)
      : Number(valueOf(cell, format));
  return speed > 0 ? speed : refuse(`A speed must be above 0, such as 1 or 1.25, but is ${text}.`);
}

function valueOf(cell: SheetCell, format: ColumnFormat): number | string {
  const reading = readCell(cell, format);
  return 'value' in reading ? (reading.value as number | string) : refuse(reading.reason);
}

function refuse(reason: string): never {
  throw new DuelineError('bad-input', reason);
}
