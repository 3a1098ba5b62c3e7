import { hasChangeovers } from '../../../src-core/model/scenario.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { planFigures } from '../../../src-core/plans/analysis/plan-figures.ts';
import { figureText, figureWords } from '../../../src-core/plans/analysis/figure-words.ts';
import { latenessWords } from '../../../src-core/format/rule-words.ts';
import { createFormatter, type Formatter } from '../../../src-core/format/formatter.ts';
import { gapWords, proofOf } from '../../../src-core/format/gap-words.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { jobDetails } from '../../../src-core/format/job-details.ts';
import { plannedLengths } from '../../../src-core/model/planned-length.ts';
import { METHOD_LABELS, type RunRecord } from '../../../src-core/model/run.ts';
import {
  costOf,
  COST_PART_LABELS,
  COST_PARTS,
  type ScheduledJob,
} from '../../../src-core/model/schedule.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import { displayWidth, printable } from './terminal.ts';

/** A column with no value in any row is left out. */
type Column = [heading: string, cell: (job: ScheduledJob) => string, kind?: 'text'];

const LONGEST_DETAIL = 24;

/** A run for people to read. Its wording may change; scripts use the JSON. */
export function resultTable(
  { input, solution, settings }: RunRecord,
  locale: string,
  moved?: readonly string[],
): string {
  const format = createFormatter(input, locale);
  const { jobs, cost } = solution.schedule;
  const proof = proofOf({ input, solution });
  const money = format.moneyColumn([cost.total, ...jobs.map((job) => job.cost.total)]);
  const details = jobDetails(input, format);
  const own = details.columns.map((column): Column => [
    brief(column.name),
    (job): string => brief(details.cell(job.id, column)),
    'text',
  ]);
  const instance = requireInstance(input);
  const families = new Map(instance.jobs.map(({ key, family }) => [key, brief(family)]));
  const family: Column = ['Family', (job): string => families.get(job.key) ?? '', 'text'];
  const movedIds = new Set(moved);
  const move: Column = ['Moved', (job): string => (movedIds.has(job.id) ? 'yes' : ''), 'text'];
  const columns = jobColumns(
    format,
    proof.hasMoney ? money : (): string => '',
    plannedLengths(input),
  )
    .toSpliced(1, 0, ...own, ...(hasChangeovers(input) ? [family] : []), move)
    .filter(([, cell]) => jobs.some((job) => cell(job) !== ''));
  const rows = jobs.map((job) => columns.map(([, cell]) => cell(job)));
  const parts = COST_PARTS.filter((part) => costOf(cost, part) !== 0).map((part) => [
    COST_PART_LABELS[part],
    money(costOf(cost, part)),
  ]);
  const method = METHOD_LABELS[settings?.method ?? 'manual'];
  const zone = input.calendar
    ? ` Times are in ${input.calendar.zone}. ${latenessWords(input)}`
    : '';
  const figures = figureWords(planFigures(instance, solution.schedule), format);
  return [
    ...(jobs.length > 0
      ? [
          align(
            [columns.map(([heading]) => heading), ...rows],
            columns.filter(([, , kind]) => kind).length,
          ),
        ]
      : []),
    align([
      ...figures.map((figure) => [figure.label, figureText(figure)]),
      ...(moved ? [['Jobs moved', format.number(moved.length)]] : []),
    ]),
    ...(proof.hasMoney ? [align([...parts, ['Total', money(cost.total)]])] : []),
    `${gapWords(proof, format)}\n${method}: ${countOf(jobs.length, 'job', locale)} in ${format.seconds(solution.seconds)}.${zone}`,
  ].join('\n\n');
}

function jobColumns(
  format: Formatter,
  money: (amount: number) => string,
  lengthOf: (job: ScheduledJob) => number,
): Column[] {
  const ifAny = (length: number): string => (length > 0 ? format.duration(length) : '');
  return [
    ['Job', (job): string => printable(job.id), 'text'],
    ['Machine', (job): string => printable(job.machine ?? ''), 'text'],
    ['Changeover', (job): string => ifAny(job.changeoverTime)],
    ['Start', (job): string => format.time(job.start, 'start')],
    ['End', (job): string => format.time(job.end, edgeOfEnd(job))],
    ['Duration', (job): string => format.duration(lengthOf(job))],
    ['Sped up', (job): string => ifAny(job.timeSaved)],
    ['Resource', (job): string => (job.resource === undefined ? '' : format.number(job.resource))],
    ['Early', (job): string => ifAny(job.timeEarly)],
    ['Late', (job): string => ifAny(job.timeLate)],
    ['Cost', (job): string => money(job.cost.total)],
  ];
}

function brief(text: string): string {
  const characters = [...text];
  return printable(
    characters.length > LONGEST_DETAIL
      ? `${characters.slice(0, LONGEST_DETAIL - 1).join('')}…`
      : text,
  );
}

/** The first columns, of text, to the left, and the figures to the right. */
function align(rows: string[][], textColumns = 1): string {
  const widths = rows[0].map((_, at) =>
    rows.reduce((width, row) => Math.max(width, displayWidth(row[at])), 0),
  );
  const pad = (cell: string, at: number): string => {
    const space = ' '.repeat(widths[at] - displayWidth(cell));
    return at < textColumns ? cell + space : space + cell;
  };
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}
