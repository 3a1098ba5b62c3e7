import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Formatter } from '../../format/formatter.ts';
import { dueWords } from '../../format/job-words.ts';
import { effectWords, type Effect } from './effect.ts';
import type { Explanation, Rates } from './explain-job.ts';
import { lateWords } from './late-words.ts';
import type { TriedChanges } from './tried-changes.ts';
import type { Hold } from './holds.ts';

/** Each is empty where there is nothing to say. */
export interface ExplanationWords {
  late: string;
  machine: string;
  place: string;
  speed: string;
  dueDate: string;
  release: string;
  latestEnd: string;
}

const PER_UNIT: Record<string, string> = { min: 'a minute', h: 'an hour', d: 'a working day' };

function rate(amount: number, format: Formatter): string {
  // A rate by the minute can be well below the smallest coin.
  const money = amount > 0 && amount < 0.005 ? format.number(amount) : format.money(amount);
  return `${money} ${PER_UNIT[format.unit] ?? 'per unit of time'}`;
}

export function explanationWords(explanation: Explanation, format: Formatter): ExplanationWords {
  const { planned, holds, worth, inMoney } = explanation;
  const { job } = planned;
  const words: ExplanationWords = {
    late: lateWords(explanation, format),
    machine: machineWords(explanation, format),
    place:
      holds.map((hold) => holdWords(hold, planned, format)).join(' ') ||
      'Nothing holds it here: a little sooner or later would be no better.',
    latestEnd: '',
    ...(worth.kind === 'rates'
      ? {
          speed: speedWords(planned, worth, format),
          dueDate: dueDateWords(worth, format),
          release: releaseWords(worth, format),
        }
      : triedWords(planned, worth, inMoney, format)),
  };
  if (job.due === null)
    words.dueDate =
      'It has no due date, so it is never early or late, and takes what room there is.';
  if (job.minDuration === job.maxDuration) words.speed = inMoney ? 'It cannot be sped up.' : '';
  return words;
}

function machineWords({ machine, planned, inMoney }: Explanation, format: Formatter): string {
  switch (machine?.kind) {
    case undefined:
      return '';
    case 'locked':
      return `It is locked on “${planned.machine}”.`;
    case 'only':
      return `Only “${planned.machine}” can run it.`;
    case 'no-room':
      return 'No other machine can take it at about this time without breaking a lock, a latest end or another rule.';
    case 'compared': {
      const { other, effect } = machine;
      const { changeoverTime } = effect;
      const changeovers =
        changeoverTime === 0
          ? ''
          : ` Changeovers would take ${format.duration(Math.abs(changeoverTime))} ${changeoverTime > 0 ? 'more' : 'less'}.`;
      return `The best other machine at about this time is “${other}”. With the job there, the plan would ${effectWords(effect, inMoney, format)}.${changeovers}`;
    }
  }
}

function triedWords(
  { job, timeSaved }: PlannedJob,
  { laterDue, noRelease, noLatestEnd, normalSpeed, fullSpeed }: TriedChanges,
  inMoney: boolean,
  format: Formatter,
): Pick<ExplanationWords, 'speed' | 'dueDate' | 'release' | 'latestEnd'> {
  const outcome = (change: string, effect: Effect | null | undefined): string => {
    if (effect === undefined) return '';
    return effect
      ? `${change}, the plan would ${effectWords(effect, inMoney, format)}.`
      : `${change}, it would break a lock or a latest end, or fit no unbroken stretch.`;
  };
  const pace = timeSaved > 0 ? `sped up by ${format.duration(timeSaved)}` : 'at normal speed';
  const due = laterDue && (format.workingTime ? format.instant : format.number)(laterDue.due);
  return {
    speed: [
      job.lock ? `Its lock keeps it ${pace}.` : `It runs ${pace}.`,
      outcome('At normal speed', normalSpeed),
      outcome('At full speed', fullSpeed),
    ]
      .filter(Boolean)
      .join(' '),
    dueDate: outcome(`Were it due at ${due}`, laterDue?.effect),
    release: outcome('With no release date', noRelease),
    latestEnd: outcome('With no latest end', noLatestEnd),
  };
}

function holdWords(hold: Hold, planned: PlannedJob, format: Formatter): string {
  const { job, changeoverTime, machine } = planned;
  const changeover = changeoverTime > 0 && `a changeover of ${format.duration(changeoverTime)}`;
  switch (hold.kind) {
    case 'lock':
      return 'It is locked at these times, and the other jobs are planned around it.';
    case 'plan-start':
      return `It starts ${machine ? 'as soon as its machine is free' : 'as the plan starts'}${changeover ? `, after ${changeover}` : ''}.`;
    case 'release':
      return `It starts at its release, ${format.time(job.release, 'start')}, and cannot start sooner.`;
    case 'job-before': {
      const wait = `It starts as soon as the job before it, “${hold.job.id}”, ${changeover ? `and ${changeover} are` : 'is'} done.`;
      const { count } = hold;
      return count > 1
        ? `${wait} The machine has been busy since “${hold.first.id}”, ${format.number(count)} jobs back.`
        : wait;
    }
    case 'stretch':
      return 'It cannot pause, so it waits for the first stretch of work that is long enough.';
    case 'break':
      return job.noPause
        ? 'It cannot pause, and ends just as work stops.'
        : 'It ends just as work stops. Any later, and the whole break would count as lateness.';
    case 'latest-end':
      return `It ends at its latest end, ${format.time(job.latestEnd, 'end')}, which no plan may pass.`;
    case 'due': {
      const isExact = dueWords(job, format) === format.time(planned.end, 'end');
      const ends = `It ends ${isExact ? 'exactly on' : 'as late as it can without missing'} its due date`;
      const miss =
        job.missCost > 0 ? ` Missing it would cost ${format.money(job.missCost)} at once.` : '';
      return job.earlinessCost > 0
        ? `${ends}, since ending early would cost ${rate(job.earlinessCost, format)}.${miss}`
        : `${ends}.${miss}`;
    }
    case 'job-after':
      return hold.job.job.lock
        ? `It cannot end later, because the next job, “${hold.job.id}”, is locked.`
        : `Ending later would push back the next job, “${hold.job.id}”, and gain nothing overall.`;
  }
}

function speedWords({ job, timeSaved }: PlannedJob, { speed }: Rates, format: Formatter): string {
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

function dueDateWords({ laterDue: { saving, range } }: Rates, format: Formatter): string {
  const limit = range === Infinity ? '' : `, for the first ${format.duration(range)}`;
  if (saving > 0) return `A later due date would save ${rate(saving, format)}${limit}.`;
  if (saving === 0) return 'A later due date would save nothing.';
  return `A later due date would save nothing: it would add ${rate(-saving, format)}${limit}.`;
}

function releaseWords({ earlierRelease }: Rates, format: Formatter): string {
  if (!earlierRelease) return '';
  const { saving, range } = earlierRelease;
  return saving > 0
    ? `An earlier release would save ${rate(saving, format)}, for the first ${format.duration(range)}.`
    : 'An earlier release would save nothing.';
}
