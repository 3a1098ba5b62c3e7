import type { Formatter } from '../../format/formatter.ts';
import { deadlineWords, dueWords } from '../../format/job-words.ts';
import type { PlannedJob } from '../analysis/planned-jobs.ts';
import type { Hold } from './holds.ts';
import { rate } from './rate-words.ts';

export function holdWords(hold: Hold, planned: PlannedJob, format: Formatter): string {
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
      const isExact = dueWords(job, format) === deadlineWords(planned.end, format);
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
