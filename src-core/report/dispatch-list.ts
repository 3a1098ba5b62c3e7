import { changeoverSpan, durationOf } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import type { Formatter } from '../format/formatter.ts';
import { punctualityWords } from '../format/job-words.ts';
import { edgeOfEnd } from '../calendar/working-time.ts';
import type { Span } from '../calendar/plan-time.ts';
import { detailColumns } from './detail-columns.ts';
import { markup } from './markup.ts';
import { FONT_SIZE, paginate, type Page, type ReportSource } from './page.ts';
import { fitTable, HEADING_HEIGHT, type Column, type Row } from './table.ts';
import { shorten } from './text-fit.ts';

interface DispatchColumn extends Column {
  job(job: PlannedJob): string;
  changeover?(job: PlannedJob): string;
}

const PUNCTUALITY = 'Early or late';
const NOTE_HEIGHT = 16;
/** The job's own row has the family in full, and both rows must fit one page. */
const CHANGEOVER_FAMILY_WIDTH = 120;

/** The operator's list: every job in running order, with each changeover as a step of its own. */
export function dispatchPages(source: ReportSource): Page[] {
  const { jobs, room, format } = source;
  const columns = dispatchColumns(source);
  const punctuality = columns.findIndex((column) => column.heading === PUNCTUALITY);
  const steps = jobs.map((job): Row[] => {
    const cells = columns.map((column) => column.job(job));
    const row = { cells, stressed: job.timeLate > 0 ? punctuality : undefined };
    if (!needsChangeover(job)) return [row];
    return [{ cells: columns.map((column) => column.changeover?.(job) ?? ''), isAside: true }, row];
  });
  const table = fitTable(columns, steps.flat(), room.width);

  let next = 0;
  const blocks = steps.map((step, index) => {
    const rows = table.rows.slice(next, (next += step.length));
    return { job: jobs[index], rows, height: rows.reduce((sum, row) => sum + row.height, 0) };
  });
  const note = [
    format.workingTime &&
      'Durations, earliness and lateness count working time: a job pauses outside it.',
    jobs.some((job) => source.details.setup(job.id)) && 'A duration includes the setup.',
    jobs.some(needsChangeover) && 'A job’s cost includes the changeover before it.',
  ]
    .filter(Boolean)
    .join(' ');

  return paginate(blocks, room.height - HEADING_HEIGHT - NOTE_HEIGHT).map((shown) => ({
    section: 'dispatch',
    title: 'Dispatch list',
    subtitle: `${describeRange(shown[0].job, shown[shown.length - 1].job, format)} of ${format.number(jobs.length)}`,
    draw: () =>
      markup`${table.draw(shown.flatMap((block) => block.rows))}<p class="note">${note}</p>`,
  }));
}

function describeRange(first: PlannedJob, last: PlannedJob, format: Formatter): string {
  const [from, to] = [format.number(first.position), format.number(last.position)];
  return first === last ? `Job ${from}` : `Jobs ${from} to ${to}`;
}

function needsChangeover(job: PlannedJob): boolean {
  return job.changeoverTime > 0 || job.cost.changeover > 0;
}

function dispatchColumns({ instance, jobs, format, details }: ReportSource): DispatchColumn[] {
  const money = format.moneyColumn(jobs.map((job) => job.cost.total));
  const time = format.workingTime ? 'text' : 'number';
  const start = (span: Span): string => format.time(span.start, 'start');
  const end = (span: Span): string => format.time(span.end, edgeOfEnd(span));
  const ifUsed = (column: DispatchColumn): DispatchColumn[] =>
    jobs.some((job) => column.job(job) !== '') ? [column] : [];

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
    {
      heading: 'Start',
      kind: time,
      job: start,
      changeover: (job) => start(changeoverSpan(instance, job)),
    },
    {
      heading: 'End',
      kind: time,
      job: end,
      changeover: (job) => end(changeoverSpan(instance, job)),
    },
    ...ifUsed({ heading: 'Lock', kind: 'text', job: ({ job }) => (job.lock ? 'locked' : '') }),
    {
      heading: 'Duration',
      kind: 'number',
      job: (job) => format.duration(durationOf(instance, job)),
      changeover: (job) => format.duration(job.changeoverTime),
    },
    ...ifUsed({ heading: 'Setup', kind: 'number', job: (job) => details.setup(job.id) }),
    ...ifUsed({
      heading: 'Sped up',
      kind: 'number',
      job: (job) => (job.timeSaved > 0 ? format.duration(job.timeSaved) : ''),
    }),
    ...ifUsed({
      heading: 'Resource',
      kind: 'number',
      job: (job) => (job.resource === undefined ? '' : format.number(job.resource)),
    }),
    { heading: PUNCTUALITY, kind: 'number', job: (job) => punctualityWords(job, format) },
    { heading: 'Cost', kind: 'number', job: (job) => money(job.cost.total) },
    { heading: 'Done', kind: 'tick-box', job: () => '' },
  ];
}
