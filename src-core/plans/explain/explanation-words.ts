import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Formatter } from '../../format/formatter.ts';
import type { Explanation } from './explain-job.ts';
import type { Hold } from './holds.ts';

export interface ExplanationWords {
  place: string;
  speed: string;
  dueDate: string;
  /** Empty where the release cannot matter. */
  release: string;
}

const PER_UNIT: Record<string, string> = { min: 'a minute', h: 'an hour', d: 'a working day' };

function rate(amount: number, format: Formatter): string {
  // A rate by the minute can be well below the smallest coin.
  const money = amount > 0 && amount < 0.005 ? format.number(amount) : format.money(amount);
  return `${money} ${PER_UNIT[format.unit] ?? 'per unit of time'}`;
}

export function explanationWords(explanation: Explanation, format: Formatter): ExplanationWords {
  const { planned, holds } = explanation;
  return {
    place:
      holds.map((hold) => holdWords(hold, planned, format)).join(' ') ||
      'Nothing holds it here: a little sooner or later would cost the same.',
    speed: speedWords(explanation, format),
    dueDate: dueDateWords(explanation, format),
    release: releaseWords(explanation, format),
  };
}

function holdWords(hold: Hold, planned: PlannedJob, format: Formatter): string {
  const { job, changeoverTime, position } = planned;
  const changeover = changeoverTime > 0 && `a changeover of ${format.duration(changeoverTime)}`;
  switch (hold.kind) {
    case 'lock':
      return 'It is locked at these times, and the other jobs are planned around it.';
    case 'plan-start':
      return `It starts as the plan starts${changeover ? `, after ${changeover}` : ''}.`;
    case 'release':
      return `It starts at its release, ${format.time(job.release, 'start')}, and cannot start sooner.`;
    case 'job-before': {
      const wait = `It starts as soon as the job before it, “${hold.job.id}”, ${changeover ? `and ${changeover} are` : 'is'} done.`;
      const count = position - hold.first.position;
      return count > 1
        ? `${wait} The machine has been busy since “${hold.first.id}”, ${format.number(count)} jobs back.`
        : wait;
    }
    case 'due':
      return job.earlinessCost > 0
        ? `It ends exactly on its due date, since ending early would cost ${rate(job.earlinessCost, format)}.`
        : 'It ends exactly on its due date.';
    case 'job-after':
      return hold.job.job.lock
        ? `It cannot end later, because the next job, “${hold.job.id}”, is locked.`
        : `Ending later would push back the next job, “${hold.job.id}”, and save nothing overall.`;
  }
}

function speedWords({ planned, speed }: Explanation, format: Formatter): string {
  const { job, timeSaved } = planned;
  if (job.minDuration === job.maxDuration) return 'It cannot be sped up.';
  const saved = format.duration(timeSaved);
  if (!speed)
    return `Its lock keeps it ${timeSaved > 0 ? `sped up by ${saved}` : 'at normal speed'}.`;

  const { gainIfFaster, lossIfSlower } = speed;
  const price = rate(job.speedupCost, format);
  const gain = gainIfFaster ? `save only ${rate(gainIfFaster, format)}` : 'save nothing';
  const worth = gainIfFaster && gainIfFaster >= job.speedupCost ? 'save just as much' : gain;
  if (lossIfSlower === null)
    return `It runs at normal speed. Speeding up would cost ${price} and ${worth}.`;

  const loss =
    lossIfSlower === Infinity
      ? 'Any slower, and a locked job could not keep its time.'
      : `Running slower would cost the plan ${rate(lossIfSlower, format)}.`;
  return gainIfFaster === null
    ? `It is sped up as far as it goes, by ${saved}, at ${price}. ${loss}`
    : `It is sped up by ${saved}, at ${price}. ${loss} Running faster would ${worth}.`;
}

function dueDateWords(
  { planned, laterDue: { saving, range } }: Explanation,
  format: Formatter,
): string {
  if (planned.job.due === null)
    return 'It has no due date, so it is never early or late, and takes what room there is.';
  const limit = range === Infinity ? '' : `, for the first ${format.duration(range)}`;
  if (saving > 0) return `A later due date would save ${rate(saving, format)}${limit}.`;
  if (saving === 0) return 'A later due date would save nothing.';
  return `A later due date would save nothing: it would add ${rate(-saving, format)}${limit}.`;
}

function releaseWords({ earlierRelease }: Explanation, format: Formatter): string {
  if (!earlierRelease) return '';
  const { saving, range } = earlierRelease;
  return saving > 0
    ? `An earlier release would save ${rate(saving, format)}, for the first ${format.duration(range)}.`
    : 'An earlier release would save nothing.';
}
