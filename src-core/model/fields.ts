import type { JobField } from './job.ts';
import type { InputForm } from './scenario.ts';

export interface FieldInfo {
  /** The header in CSV files and workbooks. */
  column: string;
  label: string;
  /** A `time` is a date where the scenario counts in dates, and a number elsewhere. */
  kind: 'text' | 'time' | 'duration' | 'money' | 'amount';
  help: string;
}

export const FIELDS: Record<JobField, FieldInfo> = {
  id: { column: 'id', label: 'Job', kind: 'text', help: 'A name or order number, used once.' },
  release: {
    column: 'release',
    label: 'Release',
    kind: 'time',
    help: 'The earliest the job may start. Empty means at once.',
  },
  due: {
    column: 'due',
    label: 'Due',
    kind: 'time',
    help: 'When the job should end. It may already be past.',
  },
  maxDuration: {
    column: 'max_duration',
    label: 'Duration',
    kind: 'duration',
    help: 'How long the job takes at normal speed.',
  },
  minDuration: {
    column: 'min_duration',
    label: 'Shortest',
    kind: 'duration',
    help: 'How long it takes when sped up as far as it goes. Empty means it cannot be sped up.',
  },
  baseCost: {
    column: 'base_cost',
    label: 'Base cost',
    kind: 'money',
    help: 'What the job costs at normal speed. No plan changes it. Empty means 0.',
  },
  speedupCost: {
    column: 'speedup_cost',
    label: 'Speed-up cost',
    kind: 'money',
    help: 'The extra cost of each unit of time saved: overtime, energy, a faster process.',
  },
  tardinessCost: {
    column: 'tardiness_cost',
    label: 'Late cost',
    kind: 'money',
    help: 'The penalty for each unit of time the job ends after its due date. Empty means 1.',
  },
  earlinessCost: {
    column: 'earliness_cost',
    label: 'Early cost',
    kind: 'money',
    help: 'The cost of storage for each unit of time the job ends before its due date. Empty means 0.',
  },
  baseDuration: {
    column: 'base_duration',
    label: 'Base duration',
    kind: 'duration',
    help: 'How long the job would take with no resource at all.',
  },
  resourceEffect: {
    column: 'resource_effect',
    label: 'Resource effect',
    kind: 'amount',
    help: 'The time saved by each unit of resource.',
  },
  minResource: {
    column: 'min_resource',
    label: 'Least resource',
    kind: 'amount',
    help: 'The resource (energy, fuel, money) the job uses at normal speed.',
  },
  maxResource: {
    column: 'max_resource',
    label: 'Most resource',
    kind: 'amount',
    help: 'The resource the job uses at full speed.',
  },
  family: {
    column: 'family',
    label: 'Family',
    kind: 'text',
    help: 'Jobs of one family follow each other without a changeover.',
  },
  lockedStart: {
    column: 'locked_start',
    label: 'Locked start',
    kind: 'time',
    help: 'Fixes the job at this time. The others are planned around it.',
  },
  lockedEnd: {
    column: 'locked_end',
    label: 'Locked end',
    kind: 'time',
    help: 'When the locked job ends. Empty means after its normal duration.',
  },
};

/** The fields of each input form, in the order they are shown and exported. */
export const FORM_FIELDS: Record<InputForm, readonly JobField[]> = {
  cost: [
    'id',
    'release',
    'due',
    'maxDuration',
    'minDuration',
    'speedupCost',
    'tardinessCost',
    'earlinessCost',
    'baseCost',
    'minResource',
    'maxResource',
    'family',
    'lockedStart',
    'lockedEnd',
  ],
  resource: [
    'id',
    'release',
    'due',
    'baseDuration',
    'resourceEffect',
    'minResource',
    'maxResource',
    'tardinessCost',
    'earlinessCost',
    'family',
    'lockedStart',
    'lockedEnd',
  ],
};
