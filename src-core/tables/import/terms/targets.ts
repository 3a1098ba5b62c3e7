import type { FieldKind } from '../../../model/field-info.ts';
import { ALL_FIELDS, FIELDS, FORM_FIELDS } from '../../../model/fields.ts';
import type { JobField } from '../../../model/job.ts';
import type { InputForm } from '../../../model/scenario.ts';

/** What a column can be read as: a job's field, or a part from which one is worked out. */
export type Target = JobField | Companion | 'rate' | 'cycleTime';

/** A column that completes another one. */
type Companion = 'releaseTimeOfDay' | 'dueTimeOfDay' | 'durationUnit';

export interface TargetInfo {
  column: string;
  label: string;
  /** A `length` is an amount of time, and a `rate` an amount for each unit of time. */
  kind: 'text' | 'time' | 'length' | 'rate' | 'number' | 'yes-no';
}

const TARGET_KINDS: Record<FieldKind, TargetInfo['kind']> = {
  text: 'text',
  'yes-no': 'yes-no',
  time: 'time',
  duration: 'length',
  money: 'number',
  'money-rate': 'rate',
  amount: 'number',
};

/** The targets that are no field of a job, each under the field that it is listed after. */
const PARTS: Partial<Record<JobField, Partial<Record<Target, TargetInfo>>>> = {
  release: {
    releaseTimeOfDay: { column: 'release_time_of_day', label: 'Release time', kind: 'text' },
  },
  due: { dueTimeOfDay: { column: 'due_time_of_day', label: 'Due time', kind: 'text' } },
  minDuration: { durationUnit: { column: 'duration_unit', label: 'Duration unit', kind: 'text' } },
  baseCost: {
    rate: { column: 'rate', label: 'Output rate', kind: 'rate' },
    cycleTime: { column: 'cycle_time', label: 'Time per piece', kind: 'length' },
  },
};

export const TARGETS = Object.fromEntries(
  ALL_FIELDS.flatMap((field) => {
    const { column, label, kind } = FIELDS[field];
    return [
      [field, { column, label, kind: TARGET_KINDS[kind] }],
      ...Object.entries(PARTS[field] ?? {}),
    ];
  }),
) as Record<Target, TargetInfo>;

export const ALL_TARGETS = Object.keys(TARGETS) as Target[];
export const DURATION_PARTS: readonly Target[] = ['quantity', 'rate', 'cycleTime'];

export function isJobField(target: Target): target is JobField {
  return target in FIELDS;
}

export function targetsOfForm(form: InputForm): Target[] {
  const parts: Target[] = form === 'cost' ? [...DURATION_PARTS, 'durationUnit'] : [];
  return [...new Set<Target>([...FORM_FIELDS[form], 'releaseTimeOfDay', 'dueTimeOfDay', ...parts])];
}

export function hasTimeUnit(target: Target): boolean {
  return ['time', 'length', 'rate'].includes(TARGETS[target].kind);
}
