import { FIELDS, FORM_FIELDS } from '../../../model/fields.ts';
import type { JobField } from '../../../model/job.ts';
import type { InputForm } from '../../../model/scenario.ts';

/** What a column can be read as: a job's field, or a part from which one is worked out. */
export type Target = JobField | Companion | 'quantity' | 'rate' | 'cycleTime' | 'finished';

/** A column that completes another one. */
type Companion = 'releaseTimeOfDay' | 'dueTimeOfDay' | 'durationUnit';

export interface TargetInfo {
  column: string;
  label: string;
  /** A `length` is an amount of time, and a `rate` an amount for each unit of time. */
  kind: 'text' | 'time' | 'length' | 'rate' | 'number' | 'yes-no';
}

function field(name: JobField, kind: TargetInfo['kind']): TargetInfo {
  return { column: FIELDS[name].column, label: FIELDS[name].label, kind };
}

export const TARGETS: Record<Target, TargetInfo> = {
  id: field('id', 'text'),
  release: field('release', 'time'),
  releaseTimeOfDay: { column: 'release_time_of_day', label: 'Release time', kind: 'text' },
  due: field('due', 'time'),
  dueTimeOfDay: { column: 'due_time_of_day', label: 'Due time', kind: 'text' },
  maxDuration: field('maxDuration', 'length'),
  minDuration: field('minDuration', 'length'),
  durationUnit: { column: 'duration_unit', label: 'Duration unit', kind: 'text' },
  speedupCost: field('speedupCost', 'rate'),
  tardinessCost: field('tardinessCost', 'rate'),
  earlinessCost: field('earlinessCost', 'rate'),
  baseCost: field('baseCost', 'number'),
  quantity: { column: 'quantity', label: 'Quantity', kind: 'number' },
  rate: { column: 'rate', label: 'Output rate', kind: 'rate' },
  cycleTime: { column: 'cycle_time', label: 'Time per piece', kind: 'length' },
  family: field('family', 'text'),
  lockedStart: field('lockedStart', 'time'),
  lockedEnd: field('lockedEnd', 'time'),
  finished: { column: 'finished', label: 'Finished', kind: 'yes-no' },
  baseDuration: field('baseDuration', 'length'),
  resourceEffect: field('resourceEffect', 'length'),
  minResource: field('minResource', 'number'),
  maxResource: field('maxResource', 'number'),
};

export const ALL_TARGETS = Object.keys(TARGETS) as Target[];
export const DURATION_PARTS: readonly Target[] = ['quantity', 'rate', 'cycleTime'];

export function isJobField(target: Target): target is JobField {
  return target in FIELDS;
}

export function targetsOfForm(form: InputForm): Target[] {
  const parts: Target[] = form === 'cost' ? [...DURATION_PARTS, 'durationUnit'] : [];
  return [...FORM_FIELDS[form], 'finished', 'releaseTimeOfDay', 'dueTimeOfDay', ...parts];
}

export function hasTimeUnit(target: Target): boolean {
  return ['time', 'length', 'rate'].includes(TARGETS[target].kind);
}
