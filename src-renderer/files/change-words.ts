import { unlessRefused } from '../../src-core/format/formatter.ts';
import { FIELDS, isField } from '../../src-core/model/fields.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import {
  cellLabel,
  type CellName,
  type CellValue,
} from '../../src-core/tables/import/6-merge/job-cells.ts';
import type { JobChange } from '../../src-core/tables/import/6-merge/merge-jobs.ts';
import type { CellChange, Side } from '../../src-core/tables/import/6-merge/reconcile-job.ts';
import { valueWriter } from './preview-cells.ts';

type Kind = JobChange['kind'];

/** In the order in which they need the planner's eye. */
export const CHANGE_KINDS: readonly Kind[] = ['disputed', 'changed', 'gone', 'new'];

export const KIND_LABELS: Record<Kind, string> = {
  disputed: 'In dispute',
  gone: 'Gone',
  changed: 'Changed',
  new: 'New',
};

export const SIDE_LABELS: Record<Kind, Record<Side, string>> = {
  disputed: { file: 'Follow the file', mine: 'Keep mine' },
  gone: { file: 'Remove', mine: 'Keep' },
  changed: { file: 'Change', mine: 'Leave as it is' },
  new: { file: 'Add', mine: 'Leave out' },
};

const REASONS: Record<NonNullable<JobChange['reason']>, string> = {
  deleted: 'You deleted it or left it out, and the file still lists it.',
  typed: 'You added it, and the file does not list it.',
  closed: 'No longer in the file, and already out of the plan.',
};

/** One line for each cell, or one about the whole job. */
export function changeWriter(
  locale: string,
): (change: JobChange, job: JobRow | undefined) => string[] {
  const write = valueWriter(locale);
  const spell = (name: CellName, value: CellValue): string => {
    if (value === undefined)
      return isField(name) && FIELDS[name].kind === 'yes-no' ? 'no' : 'empty';
    // What the planner typed as a date may be none.
    return isField(name)
      ? (unlessRefused(() => write(value, name)) ?? String(value))
      : String(value);
  };
  const describeCell = ({ name, mine, file, isDisputed }: CellChange): string => {
    if (name === 'finished' && isDisputed && mine)
      return 'You marked it finished, and the file still lists it as open.';
    const [label, from, to] = [cellLabel(name), spell(name, mine), spell(name, file)];
    return isDisputed
      ? `${label}: you have ${from}, and the file has ${to}`
      : `${label}: ${from} → ${to}`;
  };
  return ({ kind, reason, cells }, job) => {
    if (reason) return [REASONS[reason]];
    if (cells.length > 0) return cells.map(describeCell);
    const facts = (['product', 'quantity', 'due'] as const).flatMap((name) =>
      job?.[name] === undefined ? [] : `${cellLabel(name)} ${spell(name, job[name])}`,
    );
    return [[...(kind === 'gone' ? ['Not in the file'] : []), ...facts].join(' · ')];
  };
}
