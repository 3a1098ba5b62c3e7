import { dayOf, MINUTE } from '../calendar/wall-time.ts';
import { dueWords, punctualityWords } from '../format/job-words.ts';
import type { Place } from '../format/time-axis.ts';
import { durationOf } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { detailColumns } from './detail-columns.ts';
import type { Step } from './dispatch-steps.ts';
import { FONT_SIZE, type ReportSource } from './page.ts';
import type { Column, Row } from './table.ts';
import { shorten } from './text-fit.ts';

export interface DispatchColumn extends Column {
  job(job: PlannedJob, step: Step): string;
  changeover?(job: PlannedJob, step: Step): string;
  /** An amount, which would seem to count twice if a later shift's row repeated it. */
  isGivenOnce?: boolean;
}

const PUNCTUALITY = 'Early or late';
/** The job's own row has the family in full, and both rows must fit one page. */
const CHANGEOVER_FAMILY_WIDTH = 120;

export function rowOf(step: Step, columns: readonly DispatchColumn[]): Row {
  const { job, isChangeover, isContinued } = step;
  const cells = columns.map((column) =>
    isContinued && column.isGivenOnce
      ? ''
      : (column[isChangeover ? 'changeover' : 'job']?.(job, step) ?? ''),
  );
  if (isChangeover) return { cells, isAside: true };
  const punctuality = columns.findLastIndex(({ heading }) => heading === PUNCTUALITY);
  return { cells, stressed: job.timeLate > 0 ? punctuality : undefined };
}

/** Leaves out the columns that none of these steps fills. */
export function dispatchColumns(steps: readonly Step[], source: ReportSource): DispatchColumn[] {
  const { instance, format, details, axis } = source;
  const money = format.moneyColumn(steps.map(({ job }) => job.cost.total));
  const time = format.workingTime ? 'text' : 'number';
  const ifUsed = (column: DispatchColumn): DispatchColumn[] =>
    steps.some((step) => column.job(step.job, step) !== '') ? [column] : [];
  const amount = (heading: string, job: DispatchColumn['job']): DispatchColumn => ({
    heading,
    kind: 'number',
    job,
    isGivenOnce: true,
  });

  /** The shift's heading has the day. */
  function timeWords(at: Place, { shift }: Step): string {
    const wallTime = format.workingTime?.clock.toWallTime(Math.round(at / MINUTE) * MINUTE);
    return wallTime !== undefined && dayOf(wallTime) === shift?.day
      ? format.dates.timeOfDay(wallTime)
      : axis.label(at);
  }
  const start = (_: PlannedJob, step: Step): string =>
    step.isContinued ? 'continues' : timeWords(step.at, step);
  const end = (_: PlannedJob, step: Step): string => timeWords(step.stretch.to, step);

  return [
    { heading: 'No.', kind: 'number', job: (job) => format.number(job.position) },
    { heading: 'Job', kind: 'name', job: (job) => job.id, changeover: () => 'Changeover' },
    ...detailColumns(details).flatMap(ifUsed),
    ...ifUsed({
      heading: 'Family',
      kind: 'name',
      job: ({ job }) => job.family,
      changeover: ({ job }) => shorten(`to ${job.family}`, CHANGEOVER_FAMILY_WIDTH, FONT_SIZE),
    }),
    { heading: 'Start', kind: time, job: start, changeover: start },
    { heading: 'End', kind: time, job: end, changeover: end },
    ...ifUsed({ heading: 'Lock', kind: 'text', job: ({ job }) => (job.lock ? 'locked' : '') }),
    {
      ...amount('Duration', (job) => format.duration(durationOf(instance, job))),
      changeover: (job) => format.duration(job.changeoverTime),
    },
    ...[
      amount('Setup', (job) => details.setup(job.id)),
      amount('Sped up', (job) => (job.timeSaved > 0 ? format.duration(job.timeSaved) : '')),
      amount('Resource', (job) => (job.resource === undefined ? '' : format.number(job.resource))),
    ].flatMap(ifUsed),
    ...ifUsed({
      heading: 'Due',
      kind: time,
      job: ({ job }) => (job.due === null ? '' : dueWords(job, format)),
    }),
    { heading: PUNCTUALITY, kind: 'number', job: (job) => punctualityWords(job, format) },
    ...(source.showsCosts ? [amount('Cost', (job) => money(job.cost.total))] : []),
    { heading: 'Done', kind: 'tick-box', job: () => '' },
  ];
}
