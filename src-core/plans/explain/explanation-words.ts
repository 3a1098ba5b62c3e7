import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Formatter } from '../../format/formatter.ts';
import { effectWords, type Effect } from './effect.ts';
import type { Explanation } from './explain-job.ts';
import { lateWords } from './late-words.ts';
import type { TriedChanges } from './tried-changes.ts';
import { holdWords } from './hold-words.ts';
import { dueDateWords, releaseWords, speedWords } from './rate-words.ts';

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
