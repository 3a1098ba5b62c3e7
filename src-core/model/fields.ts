import type { FieldInfo, InputForm } from './field-info.ts';

/**
 * Every field of a job, in the order of the grid. The row's schema and type, the grid's columns,
 * import targets, exports, the template, Compare and the changes of unit all follow from this.
 */
const TABLE = {
  id: {
    column: 'id',
    label: 'Job',
    kind: 'text',
    prominence: 'main',
    example: 'WO-1041',
    help: 'A name or order number, used once.',
  },
  product: {
    column: 'product',
    label: 'Product',
    kind: 'text',
    example: 'Bracket 40',
    help: 'What the job makes. A product can have a rate and a family, in Setup.',
  },
  quantity: {
    column: 'quantity',
    label: 'Quantity',
    kind: 'amount',
    example: 1200,
    help: 'How much the job makes. With the product’s rate, it gives a job with no duration one.',
  },
  release: {
    column: 'release',
    label: 'Release',
    kind: 'time',
    prominence: 'standard',
    example: '2027-03-22',
    help: 'The earliest the job may start. Empty means at once.',
    datedHelp: 'A date alone means the start of that day’s work.',
  },
  due: {
    column: 'due',
    label: 'Due',
    kind: 'time',
    edge: 'end',
    prominence: 'main',
    example: '2027-03-24T14:00',
    help: 'When the job should end. It may already be past. With none, it is never early or late.',
    datedHelp: 'A date alone means the end of that day’s work.',
  },
  latestEnd: {
    column: 'latest_end',
    label: 'Latest end',
    kind: 'time',
    edge: 'end',
    example: '2027-03-26',
    help: 'No plan may let the job end later, whatever that costs. An accepted promise is kept here.',
    datedHelp: 'A date alone means the end of that day’s work.',
  },
  maxDuration: {
    column: 'max_duration',
    label: 'Duration',
    kind: 'duration',
    form: 'cost',
    prominence: 'main',
    example: 6,
    help: 'How long the job takes at normal speed, for its whole quantity and without its setup.',
  },
  setupTime: {
    column: 'setup_time',
    label: 'Setup',
    kind: 'duration',
    fallback: 0,
    example: 0.5,
    help: 'The job’s own setup. It adds to the duration, whatever ran before, and is never sped up.',
  },
  minDuration: {
    column: 'min_duration',
    label: 'Shortest',
    kind: 'duration',
    form: 'cost',
    prominence: 'standard',
    example: 4.5,
    help: 'How long it takes when sped up as far as it goes. Empty means it cannot be sped up.',
  },
  speedupCost: {
    column: 'speedup_cost',
    label: 'Speed-up cost',
    kind: 'money-rate',
    form: 'cost',
    prominence: 'standard',
    example: 30,
    help: 'The extra cost of each unit of time saved: overtime, energy, a faster process.',
  },
  priority: {
    column: 'priority',
    label: 'Priority',
    kind: 'text',
    example: 'High',
    help: 'Such as Urgent, High, Normal or Low. Setup gives each level a late cost, for jobs with none of their own.',
  },
  tardinessCost: {
    column: 'tardiness_cost',
    label: 'Late cost',
    kind: 'money-rate',
    fallback: 1,
    prominence: 'main',
    example: 45,
    help: 'The penalty for each unit of time the job ends after its due date. Empty means that of its priority, or else 1.',
  },
  missCost: {
    column: 'miss_cost',
    label: 'Miss cost',
    kind: 'money',
    fallback: 0,
    example: 250,
    help: 'Paid once if the job is late at all, on top of its late cost. Empty means 0.',
  },
  earlinessCost: {
    column: 'earliness_cost',
    label: 'Early cost',
    kind: 'money-rate',
    fallback: 0,
    prominence: 'standard',
    example: 2,
    help: 'The cost of storage for each unit of time the job ends before its due date. Empty means 0.',
    datedHelp: 'Only working time counts.',
  },
  baseCost: {
    column: 'base_cost',
    label: 'Base cost',
    kind: 'money',
    fallback: 0,
    form: 'cost',
    prominence: 'standard',
    example: 180,
    help: 'What the job costs at normal speed. No plan changes it. Empty means 0.',
  },
  baseDuration: {
    column: 'base_duration',
    label: 'Base duration',
    kind: 'duration',
    form: 'resource',
    prominence: 'main',
    help: 'How long the job would take with no resource at all.',
  },
  resourceEffect: {
    column: 'resource_effect',
    label: 'Resource effect',
    kind: 'duration',
    per: 'unit',
    form: 'resource',
    prominence: 'main',
    help: 'The time saved by each unit of resource.',
  },
  minResource: {
    column: 'min_resource',
    label: 'Least resource',
    kind: 'amount',
    fallback: 0,
    prominence: 'standard',
    help: 'The resource (energy, fuel, money) the job uses at normal speed.',
  },
  maxResource: {
    column: 'max_resource',
    label: 'Most resource',
    kind: 'amount',
    prominence: 'standard',
    help: 'The resource the job uses at full speed.',
  },
  family: {
    column: 'family',
    label: 'Family',
    kind: 'text',
    prominence: 'standard',
    example: 'Stainless',
    help: 'Jobs of one family follow each other without a changeover.',
  },
  finishedQuantity: {
    column: 'finished_quantity',
    label: 'Finished quantity',
    kind: 'amount',
    fallback: 0,
    example: 300,
    help: 'How much of the quantity is already made. The job is shorter by that share.',
  },
  workLeft: {
    column: 'work_left',
    label: 'Work left',
    kind: 'duration',
    help: 'For a job under way: the time it still needs, in place of its duration and its setup.',
  },
  noPause: {
    column: 'no_pause',
    label: 'No pause',
    kind: 'yes-no',
    help: 'The job must run within one unbroken stretch of working time.',
  },
  machines: {
    column: 'machine',
    label: 'Machine',
    kind: 'text',
    example: 'Press 1 | Press 2',
    help: 'The machines that can run the job, with | or , or ; between them. Empty means any.',
  },
  lockedStart: {
    column: 'locked_start',
    label: 'Locked start',
    kind: 'time',
    prominence: 'standard',
    help: 'Fixes the job at this time. The others are planned around it.',
  },
  lockedEnd: {
    column: 'locked_end',
    label: 'Locked end',
    kind: 'time',
    edge: 'end',
    prominence: 'standard',
    help: 'When the locked job ends. Empty means after its normal duration.',
  },
  lockedMachine: {
    column: 'locked_machine',
    label: 'Locked machine',
    kind: 'text',
    help: 'The machine of a locked job, where more than one could run it.',
  },
  finished: {
    column: 'finished',
    label: 'Finished',
    kind: 'yes-no',
    help: 'A finished job stays in the list and out of the plan.',
  },
  cancelled: {
    column: 'cancelled',
    label: 'Cancelled',
    kind: 'yes-no',
    help: 'A cancelled job stays in the list and out of the plan.',
  },
  onHold: {
    column: 'on_hold',
    label: 'On hold',
    kind: 'yes-no',
    help: 'A job on hold stays out of the plan until it is released.',
  },
} as const satisfies Record<string, FieldInfo>;

export type JobField = keyof typeof TABLE;
export type KindOf<Field extends JobField> = (typeof TABLE)[Field]['kind'];

export const FIELDS: Record<JobField, FieldInfo> = TABLE;
export const ALL_FIELDS = Object.keys(TABLE) as readonly JobField[];

/** The resource form cannot do without these, so there they are main fields, and follow the due date. */
const RESOURCE_FORM_LEADS: readonly JobField[] = [
  'baseDuration',
  'resourceEffect',
  'minResource',
  'maxResource',
];

const fieldsOf = (form: InputForm): JobField[] =>
  ALL_FIELDS.filter((field) => (FIELDS[field].form ?? form) === form);

/** The fields of each input form, in the order they are shown. */
export const FORM_FIELDS: Record<InputForm, readonly JobField[]> = {
  cost: fieldsOf('cost'),
  resource: [
    ...new Set(
      fieldsOf('resource').flatMap((field) =>
        field === 'due' ? [field, ...RESOURCE_FORM_LEADS] : field,
      ),
    ),
  ],
};

export function isMainField(field: JobField, form: InputForm): boolean {
  return (
    FIELDS[field].prominence === 'main' ||
    (form === 'resource' && RESOURCE_FORM_LEADS.includes(field))
  );
}

export function isField(name: string): name is JobField {
  return Object.hasOwn(FIELDS, name);
}
