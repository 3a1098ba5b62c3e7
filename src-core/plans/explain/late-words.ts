import type { Formatter } from '../../format/formatter.ts';
import { countWords } from '../../format/job-words.ts';
import type { Explanation } from './explain-job.ts';
import type { Precedence } from './late-cause.ts';

const NAMES_LISTED = 3;

const CERTAIN_CAUSES = {
  lock: 'Its lock ends after its due date.',
  'past-due': 'It was already due when the plan starts.',
  'too-long':
    'It would be late even if it ran first: there is too little working time between its earliest start and its due date.',
  'no-stretch':
    'It would be late even if it ran first: it cannot pause, and no unbroken stretch before its due date is long enough.',
};

/** Empty for a job that is on time. */
export function lateWords({ late, planned, inMoney }: Explanation, format: Formatter): string {
  if (!late) return '';
  const { missed = 0 } = planned.cost;
  const price =
    missed > 0 ? `Missing the date costs ${format.money(missed)}, however small the delay.` : '';
  if (late.kind !== 'queue') return `${CERTAIN_CAUSES[late.kind]} ${price}`.trim();

  const { overload, gaveWayTo, overtakers } = late;
  return [
    overload &&
      `The work due by then takes at least ${format.duration(overload.work)}, and the time there is comes to ${format.duration(overload.time)}, so some of it must be late.`,
    gaveWayTo.length > 0
      ? `It gave way to ${listed(gaveWayTo, inMoney, format)}.`
      : 'No other job takes the time before its due date: its place in the order, its changeover, its speed or its machine makes it late.',
    overtakers > 0 &&
      `Being late already, it then waits for ${countWords(overtakers, 'job', format)} that can still be on time.`,
    price,
  ]
    .filter(Boolean)
    .join(' ');
}

function listed(jobs: readonly Precedence[], inMoney: boolean, format: Formatter): string {
  const reasons = {
    lock: 'locked',
    'latest-end': 'has a latest end',
    dearer: inMoney ? 'dearer to delay' : 'more urgent',
    'due-sooner': 'due sooner',
    campaign: 'runs with its family',
    shorter: 'shorter',
  };
  const names = jobs
    .slice(0, NAMES_LISTED)
    .map(({ id, reason }) => (reason ? `“${id}” (${reasons[reason]})` : `“${id}”`));
  const rest = jobs.length - names.length;
  return new Intl.ListFormat('en-GB').format(
    rest > 0 ? [...names, countWords(rest, 'more job', format)] : names,
  );
}
