import { FIELDS, FORM_FIELDS } from '../../model/fields.ts';
import type { JobField } from '../../model/job.ts';
import { MACHINE_HEADER } from './machine-sheets.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';

const REQUIRED: readonly JobField[] = ['maxDuration'];

/** An empty job list, and a guide. The examples stay in the guide, so that none gets planned. */
export function templateSheets(): OutSheet[] {
  const fields = FORM_FIELDS.cost.filter((field) => !field.endsWith('Resource'));
  const listed = fields.filter((field) => FIELDS[field].prominence);
  const guide = [...new Set([...listed, ...fields])].map((field) => [
    FIELDS[field].column,
    REQUIRED.includes(field) ? 'always' : field === 'speedupCost' ? 'with min_duration' : '',
    exampleOf(field),
    FIELDS[field].help,
  ]);
  return [
    { name: 'Jobs', rows: [listed.map((field) => FIELDS[field].column)] },
    {
      name: 'Guide',
      rows: [
        ['Column', 'Needed', 'Example', 'Meaning'],
        ...guide,
        [
          'duration@Press 1',
          '',
          5,
          'The job’s own duration on that machine, in place of its duration divided by the speed.',
        ],
        [],
        [
          '',
          '',
          '',
          'Put one job on each row of the Jobs sheet. Delete the columns you do not need, and add any other from this list.',
        ],
        ['', '', '', 'Write all times as dates, or all as plain numbers.'],
        [
          '',
          '',
          '',
          'Durations are in hours and costs per hour, unless you choose another unit when importing.',
        ],
        [
          '',
          '',
          '',
          `For machines that differ, add a sheet named Machines with the columns ${MACHINE_HEADER.join(', ')}.`,
        ],
      ],
    },
  ];
}

function exampleOf(field: JobField): OutCell {
  const { kind, example = '' } = FIELDS[field];
  return kind === 'time' && example ? { iso: String(example), local: String(example) } : example;
}
