import type { TimeUnit } from '../../values/time-unit.ts';
import type { Column, Table } from '../1-find-table/table.ts';
import { headerWords } from '../terms/read-header.ts';

/** A header whose meaning is a system's habit, and other headers of which one shows that system. */
type Habit = [header: string, beside?: string[]];

const ERPNEXT = ['item to manufacture', 'qty to manufacture', 'actual operation time', 'bom no'];
const IN_MINUTES: Habit[] = [
  // Odoo
  ['duration expected'],
  ['expected duration', ['real duration', 'component status', 'quantity to produce']],
  ['operation time', ERPNEXT],
];
const PER_PIECE: Habit[] = [
  // Business Central
  ['run time', ['run time unit of meas code', 'routing no', 'work center no', 'input quantity']],
];

export function impliedUnit(table: Table, column: Column): TimeUnit | undefined {
  return follows(IN_MINUTES, table, column) ? 'minutes' : undefined;
}

export function isTimePerPiece(table: Table, column: Column): boolean {
  return follows(PER_PIECE, table, column);
}

function follows(habits: readonly Habit[], { columns }: Table, column: Column): boolean {
  const key = ({ header }: Column): string => headerWords(header).join(' ');
  return habits.some(
    ([header, beside]) =>
      header === key(column) && (!beside || columns.some((other) => beside.includes(key(other)))),
  );
}
