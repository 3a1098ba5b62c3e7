import type { WordSense } from './header-senses.ts';
import type { Target } from './targets.ts';

export interface HeaderRule {
  target: Target;
  /** The header has a word for each sense in one of these, the best first. */
  needs: readonly (readonly WordSense[])[];
  /** What its other words may speak of. Any further sense makes it another column. */
  allows: readonly WordSense[];
  /** One unknown word does not change the meaning, as in `Contract deadline`. */
  isStrong?: true;
  /** The senses must stand in this order, as in `pcs/h`. */
  isOrdered?: true;
  /** The header often means something else, so somebody has to see the guess. */
  isDoubtful?: true;
}

const OF_A_JOB: readonly WordSense[] = ['job', 'order', 'work', 'planned'];
const MOMENT: readonly WordSense[] = [...OF_A_JOB, 'date', 'time', 'clock', 'days', 'pattern'];
const DUE: readonly WordSense[] = [
  ...MOMENT,
  'due',
  'delivery',
  'wanted',
  'end',
  'latest',
  'customer',
];
const LENGTH: readonly WordSense[] = [
  'time',
  'duration',
  'unit',
  'days',
  'pattern',
  'planned',
  'machine',
];
const WORK: readonly WordSense[] = [...LENGTH, ...OF_A_JOB, 'wanted', 'total', 'remaining'];
const PACE: readonly WordSense[] = [...LENGTH, 'work', 'piece', 'product'];
const AMOUNT: readonly WordSense[] = [
  ...OF_A_JOB,
  'quantity',
  'piece',
  'wanted',
  'total',
  'product',
];
const PER_TIME: readonly WordSense[] = ['unit', 'days', 'job', 'order'];

/** How the words of a header, in any language, make it a column. An earlier rule is a better fit. */
export const HEADER_RULES: readonly HeaderRule[] = [
  {
    target: 'id',
    needs: [['job', 'number'], ['job'], ['order', 'work'], ['order', 'number'], ['order']],
    allows: [...OF_A_JOB, 'number', 'name', 'customer'],
  },
  { target: 'id', needs: [['number']], allows: [] },

  { target: 'due', needs: [['due']], allows: DUE, isStrong: true },
  {
    target: 'due',
    needs: [
      ['delivery'],
      ['wanted'],
      ['end', 'planned'],
      ['end', 'latest'],
      ['end', 'date'],
      ['end', 'time'],
    ],
    allows: DUE,
  },
  { target: 'release', needs: [['ready']], allows: [...MOMENT, 'product'] },
  {
    target: 'orderDate',
    needs: [['order', 'date'], ['created'], ['date']],
    allows: ['order', 'job', 'customer', 'created', 'date', 'time', 'pattern'],
  },
  {
    target: 'leadTime',
    needs: [['lead'], ['delivery'], ['due']],
    allows: [...LENGTH, 'lead', 'delivery', 'due', 'wanted', 'weeks', 'workdays', 'customer'],
  },

  { target: 'maxDuration', needs: [['duration', 'work']], allows: WORK },
  { target: 'maxDuration', needs: [['duration']], allows: WORK, isStrong: true },
  {
    target: 'maxDuration',
    needs: [
      ['work', 'time'],
      ['work', 'unit'],
      ['work', 'days'],
      ['time', 'unit'],
      ['unit'],
      ['time'],
    ],
    allows: WORK,
  },
  {
    target: 'maxDuration',
    needs: [
      ['setup', 'excluding'],
      ['setup', 'including'],
      ['setup', 'work'],
    ],
    allows: [...WORK, 'including', 'excluding'],
  },
  {
    target: 'setupTime',
    needs: [['setup']],
    allows: [...LENGTH, 'job', 'order', 'total', 'tool', 'wanted'],
  },

  {
    target: 'cycleTime',
    needs: [['cycle'], ['time', 'piece'], ['duration', 'piece']],
    allows: PACE,
  },
  { target: 'cycleTime', needs: [['unit', 'piece']], allows: PACE, isOrdered: true },
  { target: 'rate', needs: [['rate']], allows: [...PACE, 'quantity'] },
  {
    target: 'rate',
    needs: [
      ['piece', 'unit'],
      ['quantity', 'unit'],
      ['product', 'unit'],
      ['piece', 'days'],
      ['quantity', 'days'],
    ],
    allows: ['work', 'planned', 'piece'],
    isOrdered: true,
  },

  {
    target: 'quantity',
    needs: [['quantity', 'order'], ['quantity'], ['number', 'piece'], ['piece']],
    allows: AMOUNT,
  },
  {
    target: 'finishedQuantity',
    needs: [
      ['quantity', 'done'],
      ['piece', 'done'],
    ],
    allows: ['done', 'piece', 'total', 'work'],
  },
  { target: 'finishedQuantity', needs: [['done']], allows: ['total'], isDoubtful: true },
  {
    target: 'remainingQuantity',
    needs: [
      ['quantity', 'remaining'],
      ['piece', 'remaining'],
    ],
    allows: AMOUNT,
  },

  { target: 'product', needs: [['product', 'number'], ['product']], allows: ['work'] },
  { target: 'product', needs: [['product', 'name']], allows: ['work'] },
  {
    target: 'machines',
    needs: [['machine']],
    allows: ['number', 'name', 'planned', 'wanted', 'work'],
  },
  { target: 'status', needs: [['status']], allows: ['job', 'order', 'work'] },
  {
    target: 'priority',
    needs: [['priority']],
    allows: [...OF_A_JOB, 'customer', 'number', 'group'],
    isStrong: true,
  },
  { target: 'tardinessCost', needs: [['cost', 'late']], allows: PER_TIME },
  { target: 'earlinessCost', needs: [['cost', 'early']], allows: PER_TIME },
  {
    target: 'family',
    needs: [['family'], ['setup', 'group']],
    allows: ['product', 'job', 'setup', 'number', 'name'],
  },
  {
    target: 'family',
    needs: [['tool']],
    allows: ['product', 'number', 'name', 'group'],
    isStrong: true,
    isDoubtful: true,
  },
];
