import { DuelineError } from '../base/errors.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { FIELDS } from '../model/fields.ts';
import { isFilled, type JobField, type JobRow } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';

export interface CellIssue {
  field: JobField;
  message: string;
}

/**
 * Reads one row's cells and collects what is wrong with them. A bad cell reads as NaN, which
 * fails every comparison, so that one mistake is reported once.
 */
export class CellReader {
  readonly issues: CellIssue[] = [];
  readonly row: JobRow;
  private readonly workingTime: WorkingTime | null;

  constructor(row: JobRow, workingTime: WorkingTime | null) {
    this.row = row;
    this.workingTime = workingTime;
  }

  has(field: JobField): boolean {
    return isFilled(this.row[field]);
  }

  reject(field: JobField, message: string): number {
    this.issues.push({ field, message });
    return NaN;
  }

  /** A number that is not negative. Without a fallback, here or in `FIELDS`, the cell is required. */
  amount(field: JobField, fallback = FIELDS[field].fallback): number {
    if (!this.has(field)) return fallback ?? this.reject(field, 'Enter a number here.');
    const value = this.number(field);
    return value < 0 ? this.reject(field, `This cannot be negative, but is ${value}.`) : value;
  }

  time(field: JobField, fallback?: PlanTime): PlanTime {
    const wanted = this.workingTime ? 'a date' : 'a number';
    if (!this.has(field)) return fallback ?? this.reject(field, `Enter ${wanted} here.`);
    if (!this.workingTime) return this.number(field);
    const cell = this.row[field];
    if (typeof cell !== 'string') return this.reject(field, `${cell} is a number, not a date.`);
    try {
      return this.workingTime.read(cell, FIELDS[field].edge ?? 'start');
    } catch (error) {
      if (error instanceof DuelineError) return this.reject(field, error.message);
      throw error;
    }
  }

  text(field: JobField): string {
    return String(this.row[field] ?? '').trim();
  }

  isYes(field: JobField): boolean {
    const cell = this.row[field];
    if (this.has(field) && cell !== true) this.reject(field, `"${cell}" is neither yes nor no.`);
    return cell === true;
  }

  private number(field: JobField): number {
    const cell = this.row[field];
    if (typeof cell !== 'number' || Number.isNaN(cell)) {
      return this.reject(field, `"${cell}" is not a number.`);
    }
    if (Math.abs(cell) > LIMITS.magnitude) {
      return this.reject(field, `${cell} is too large. The limit is ${LIMITS.magnitude}.`);
    }
    return cell;
  }
}
