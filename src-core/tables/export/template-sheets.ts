import { FIELDS, FORM_FIELDS } from '../../model/fields.ts';
import type { JobField } from '../../model/job.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';

const EXAMPLES: Partial<Record<JobField, OutCell>> = {
  id: 'WO-1041',
  release: { iso: '2027-03-22', local: '2027-03-22' },
  due: { iso: '2027-03-24T14:00', local: '2027-03-24T14:00' },
  maxDuration: 6,
  minDuration: 4.5,
  speedupCost: 30,
  tardinessCost: 45,
  earlinessCost: 2,
  baseCost: 180,
  family: 'Stainless',
};
const REQUIRED: readonly JobField[] = ['due', 'maxDuration'];

/** An empty job list, and a guide. The examples stay in the guide, so that none gets planned. */
export function templateSheets(): OutSheet[] {
  const fields = FORM_FIELDS.cost.filter((field) => !field.endsWith('Resource'));
  const guide = fields.map((field) => [
    FIELDS[field].column,
    REQUIRED.includes(field) ? 'always' : field === 'speedupCost' ? 'with min_duration' : '',
    EXAMPLES[field] ?? '',
    FIELDS[field].help,
  ]);
  return [
    { name: 'Jobs', rows: [fields.map((field) => FIELDS[field].column)] },
    {
      name: 'Guide',
      rows: [
        ['Column', 'Needed', 'Example', 'Meaning'],
        ...guide,
        [],
        [
          '',
          '',
          '',
          'Put one job on each row of the Jobs sheet. Delete the columns you do not need.',
        ],
        ['', '', '', 'Write all times as dates, or all as plain numbers.'],
        [
          '',
          '',
          '',
          'Durations are in hours and costs per hour, unless you choose another unit when importing.',
        ],
      ],
    },
  ];
}
