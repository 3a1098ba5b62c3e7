import { FIELDS } from '../model/fields.ts';
import type { JobField, JobKey } from '../model/job.ts';

/** A mistake in a scenario, in one job's cell or in one of the settings. */
export interface InputIssue {
  message: string;
  job?: { key: JobKey; index: number; field: JobField };
  /** For a mistake in one machine's settings. */
  machine?: { index: number; part: 'name' | 'speed' | 'availableFrom' | 'hours' };
  setting?:
    'calendar' | 'machines' | 'changeovers' | 'weights' | 'start' | 'priorities' | 'products';
}

export function describeIssue({ message, job }: InputIssue): string {
  return job ? `Row ${job.index + 1}, column ${FIELDS[job.field].column}: ${message}` : message;
}
