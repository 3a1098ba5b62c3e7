import { formatWorkingHours } from '../../calendar/working-hours.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { writeExceptions } from '../import/setup-tables/exception-text.ts';
import { MACHINE_COLUMNS, type MachinePart } from '../import/setup-tables/machine-headers.ts';
import { MACHINE_SHEET } from '../import/setup-tables/read-machines.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';

const ALWAYS: readonly MachinePart[] = [
  'machine',
  'speed',
  'hours',
  'availableFrom',
  'initialFamily',
];

export const MACHINE_HEADER = ALWAYS.map((part) => MACHINE_COLUMNS[part]);

export function machineSheets({ machines = [] }: ScenarioInput): OutSheet[] {
  if (machines.length === 0) return [];
  const hasExceptions = machines.some(({ exceptions }) => exceptions?.length);
  const rows = machines.map((machine): OutCell[] => [
    machine.name,
    machine.speed,
    formatWorkingHours(machine.shifts ?? []),
    machine.availableFrom ?? '',
    machine.initialFamily ?? '',
    ...(hasExceptions ? [writeExceptions(machine.exceptions ?? [])] : []),
  ]);
  const header = [...MACHINE_HEADER, ...(hasExceptions ? [MACHINE_COLUMNS.exceptions] : [])];
  return [{ name: MACHINE_SHEET, rows: [header, ...rows] }];
}
