import type { Formatter } from '../../format/formatter.ts';
import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Rates } from './explain-job.ts';

const PER_UNIT: Record<string, string> = { min: 'a minute', h: 'an hour', d: 'a working day' };

export function rate(amount: number, format: Formatter): string {
  // A rate by the minute can be well below the smallest coin.
  const money = amount > 0 && amount < 0.005 ? format.number(amount) : format.money(amount);
  return `${money} ${PER_UNIT[format.unit] ?? 'per unit of time'}`;
}

export function speedWords(
  { job, timeSaved }: PlannedJob,
  { speed }: Rates,
  format: Formatter,
): string {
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

export function dueDateWords({ laterDue: { saving, range } }: Rates, format: Formatter): string {
  const limit = range === Infinity ? '' : `, for the first ${format.duration(range)}`;
  if (saving > 0) return `A later due date would save ${rate(saving, format)}${limit}.`;
  if (saving === 0) return 'A later due date would save nothing.';
  return `A later due date would save nothing: it would add ${rate(-saving, format)}${limit}.`;
}

export function releaseWords({ earlierRelease }: Rates, format: Formatter): string {
  if (!earlierRelease) return '';
  const { saving, range } = earlierRelease;
  return saving > 0
    ? `An earlier release would save ${rate(saving, format)}, for the first ${format.duration(range)}.`
    : 'An earlier release would save nothing.';
}
