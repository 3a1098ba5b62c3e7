import { edgeOfEnd } from '../calendar/working-time.ts';
import { requireInstance } from '../check/check-scenario.ts';
import { createFormatter, type Formatter } from '../format/formatter.ts';
import { jobDetails } from '../format/job-details.ts';
import { countWords, dueWords, punctualityWords } from '../format/job-words.ts';
import { createTimeAxis, type TimeAxis } from '../format/time-axis.ts';
import { nameKey } from '../model/by-name.ts';
import { statusOf } from '../model/job-status.ts';
import type { ScheduledJob } from '../model/schedule.ts';
import { dateChanges, type DateChange } from '../plans/compare/date-changes.ts';
import { periodWords } from './chosen-work.ts';
import { detailColumns } from './detail-columns.ts';
import { markup } from './markup.ts';
import { FONT_SIZE, LINE_HEIGHT, paginate, type Page, type ReportSource } from './page.ts';
import { isThePublishedPlan } from './standing.ts';
import { fitTable, HEADING_HEIGHT, type Column } from './table.ts';
import { wrapText } from './text-fit.ts';

const FINISHED = 'finished';

/** Lists the jobs whose date, lateness or machine has changed since the published plan, and only counts the rest. */
export function changePages(source: ReportSource): Page[] {
  const { published, run, format, room, details } = source;
  if (!published || isThePublishedPlan(source.standing)) return [];
  const oldFormat = createFormatter(published.input, source.locale);
  const oldDetails = jobDetails(published.input, oldFormat);
  const old = {
    jobs: published.solution.schedule.jobs,
    instance: requireInstance(published.input),
    axis: createTimeAxis(oldFormat),
  };
  const changes = dateChanges(old, source).filter(
    ({ before, after }) =>
      isChosen(before, old.axis, source) || isChosen(after, source.axis, source),
  );

  const statuses = new Map(run.input.jobs.map((row) => [row.id.trim(), statusOf(row)]));
  const wordsOf = (change: DateChange): string =>
    change.after ? changeWords(change, format) : (statuses.get(change.id) ?? 'off the list');
  const listed = changes.filter((change) => !['', FINISHED].includes(wordsOf(change)));

  const asked = new Map(source.jobs.map((job) => [job.id, job]));
  const own = detailColumns({
    columns: details.columns,
    cell: (id, column) => (asked.has(id) ? details : oldDetails).cell(id, column),
  });
  const time = format.workingTime ? 'text' : 'number';
  const columns: Column[] = [
    { heading: 'Job', kind: 'name' },
    ...own,
    { heading: 'Change', kind: 'name' },
    { heading: 'Was to end', kind: time },
    { heading: 'Now ends', kind: time },
    { heading: 'Due', kind: time },
    { heading: 'Early or late', kind: 'number' },
  ];
  const rows = listed.map((change) => {
    const planned = asked.get(change.id);
    const cells = [
      change.id,
      ...own.map((column) => column.job(change)),
      wordsOf(change),
      endWords(change.before, oldFormat),
      endWords(planned, format),
      planned ? dueWords(planned.job, format) : '',
      planned ? punctualityWords(planned, format) : '',
    ];
    return { cells, stressed: change.isNewlyLate ? own.length + 1 : undefined };
  });
  const table = fitTable(columns, rows, room.width);

  const lead = wrapText(overview(changes, wordsOf, format), room.width, FONT_SIZE);
  const pages = paginate(
    table.rows,
    room.height - HEADING_HEIGHT - (lead.length + 1) * LINE_HEIGHT,
  );
  const scope = [
    periodWords(source, format),
    source.machines && countWords(source.lanes.length, 'machine', format),
  ];
  return (pages.length > 0 ? pages : [[]]).map((shown) => ({
    section: 'changes',
    title: `Changes since published run ${published.number}`,
    subtitle: scope.filter(Boolean).join(' · '),
    draw: () =>
      markup`<p class="lead">${lead.map((line) => markup`${line}<br>`)}</p>${shown.length > 0 && table.draw(shown)}`,
  }));
}

/** Whether the job, as one of the two plans has it, lies in the chosen period on a chosen machine. */
function isChosen(
  job: ScheduledJob | undefined,
  axis: TimeAxis,
  { lanes, machines }: ReportSource,
): boolean {
  if (!job) return false;
  const own = lanes.find(
    ({ machine }) => nameKey(machine.name) === nameKey(job.machine ?? machine.name),
  );
  // The published plan may use a machine that has since gone.
  const period = (own ?? (machines ? undefined : lanes[0]))?.period;
  const { from, to } = axis.stretch(job);
  return period !== undefined && from < period.to && (to > period.from || from >= period.from);
}

function endWords(job: ScheduledJob | undefined, format: Formatter): string {
  return job ? format.time(job.end, edgeOfEnd(job)) : '';
}

/** Empty for a job that has only moved within its day. */
function changeWords(change: DateChange, format: Formatter): string {
  const { before, after, delay } = change;
  if (!before) return after?.machine ? `new, on ${after.machine}` : 'new';
  const size = format.workingTime
    ? countWords(Math.abs(delay), 'day', format)
    : format.number(Math.abs(delay));
  return [
    change.isNewlyLate && 'now late',
    delay !== 0 && `${size} ${delay > 0 ? 'later' : 'earlier'}`,
    change.isNoLongerLate && 'no longer late',
    change.changesMachine && `${before.machine} → ${after?.machine}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function overview(
  changes: readonly DateChange[],
  wordsOf: (change: DateChange) => string,
  format: Formatter,
): string {
  const [later, earlier] = format.workingTime
    ? ['on a later day', 'on an earlier day']
    : ['later', 'earlier'];
  const counts: [string, (change: DateChange) => boolean][] = [
    ['Newly late', ({ isNewlyLate }): boolean => isNewlyLate],
    [`Ending ${later}`, ({ delay }): boolean => delay > 0],
    [`Ending ${earlier}`, ({ delay }): boolean => delay < 0],
    ['On another machine', ({ changesMachine }): boolean => changesMachine],
    ['New', ({ before }): boolean => !before],
    ['No longer planned', (change): boolean => !change.after && wordsOf(change) !== FINISHED],
    ['Finished, and not listed', (change): boolean => wordsOf(change) === FINISHED],
    ['Changed with no new date, and not listed', (change): boolean => wordsOf(change) === ''],
  ];
  const sentences = counts.flatMap(([name, applies]) => {
    const count = changes.filter(applies).length;
    return count > 0 ? `${name}: ${countWords(count, 'job', format)}.` : [];
  });
  return sentences.join(' ') || 'No job has changed.';
}
