import type { FieldKind } from '../../../model/field-info.ts';
import { ALL_FIELDS, FIELDS, FORM_FIELDS } from '../../../model/fields.ts';
import type { JobField } from '../../../model/job.ts';
import type { InputForm } from '../../../model/scenario.ts';

/** What a column can be read as: a job's field, or a part from which one is worked out. */
export type Target =
  | JobField
  | (typeof COMPANIONS)[number]
  | 'rate'
  | 'cycleTime'
  | 'orderDate'
  | 'leadTime'
  | 'remainingQuantity'
  | 'percentDone'
  | 'status';

/** Columns that complete another one. */
export const COMPANIONS = [
  'releaseTimeOfDay',
  'dueTimeOfDay',
  'durationUnit',
  'setupUnit',
] as const;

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
  finishedQuantity: {
    remainingQuantity: { column: 'remaining_quantity', label: 'Quantity left', kind: 'number' },
    percentDone: { column: 'percent_done', label: 'Percent done', kind: 'text' },
  },
  due: {
    dueTimeOfDay: { column: 'due_time_of_day', label: 'Due time', kind: 'text' },
    orderDate: { column: 'order_date', label: 'Order date', kind: 'time' },
    // Its days are the calendar's, unlike those of a `length`.
    leadTime: { column: 'lead_time', label: 'Days to deliver', kind: 'text' },
  },
  setupTime: { setupUnit: { column: 'setup_unit', label: 'Setup unit', kind: 'text' } },
  lockedEnd: { status: { column: 'status', label: 'Status', kind: 'text' } },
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
export const PACES = ['rate', 'cycleTime'] as const;
export const STATUS_FIELDS = {
  finished: 'finished',
  cancelled: 'cancelled',
  held: 'onHold',
} as const;

/** Order lists use even our own names for these in other senses, so a header alone never settles one. */
const OPTIONAL: readonly Target[] = [
  'product',
  'finishedQuantity',
  'remainingQuantity',
  'percentDone',
  'orderDate',
  'leadTime',
  'setupTime',
  'setupUnit',
  'priority',
  'status',
  'cancelled',
  'onHold',
  'machines',
  'lockedMachine',
];

/** The first release passed over these columns, so only our exact name for one leaves no doubt. */
export const SHOP_RULES: readonly Target[] = ['latestEnd', 'missCost', 'noPause'];

export function isOptional(target: Target): boolean {
  return OPTIONAL.includes(target);
}

export function isJobField(target: Target): target is JobField {
  return target in FIELDS;
}

export function targetsOfForm(form: InputForm): Target[] {
  const isOfCostForm = (target: Target): boolean => [...PACES, 'durationUnit'].includes(target);
  return ALL_TARGETS.filter((target) =>
    isJobField(target)
      ? FORM_FIELDS[form].includes(target)
      : form === 'cost' || !isOfCostForm(target),
  );
}

export function hasTimeUnit(target: Target): boolean {
  return ['time', 'length', 'rate'].includes(TARGETS[target].kind);
}
