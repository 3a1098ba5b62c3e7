import { durationOf } from '../../../src-core/plans/analysis/lanes.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import { deadlineWords, dueWords } from '../../../src-core/format/job-words.ts';
import type { Instance, Job } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { TooltipRow } from '../charts/tooltip.ts';

export type Punctuality = 'late' | 'early' | 'onTime';

export function punctualityOf({ timeLate, timeEarly }: ScheduledJob): Punctuality {
  if (timeLate > 0) return 'late';
  return timeEarly > 0 ? 'early' : 'onTime';
}

/** A job's times and costs, leaving out what does not apply to it. */
export function jobFacts(
  instance: Instance,
  job: Job,
  planned: ScheduledJob,
  format: Formatter,
  details: JobDetails,
): TooltipRow[] {
  const { start, end, timeSaved, changeoverTime, resource, cost } = planned;
  const changeover =
    format.duration(changeoverTime) +
    (cost.changeover > 0 ? `, ${format.money(cost.changeover)}` : '');
  const setup = details.setup(job.id);
  const rows: (TooltipRow | false)[] = [
    ...details.facts(job.id),
    planned.machine !== undefined && ['Machine', planned.machine],
    ['Release', format.time(job.release, 'start')],
    [job.lock ? 'Starts (locked)' : 'Starts', format.time(start, 'start')],
    ['Ends', format.time(end, edgeOfEnd(planned))],
    ['Due', dueWords(job, format)],
    job.latestEnd < Infinity && ['Latest end', deadlineWords(job.latestEnd, format)],
    ['Duration', format.duration(durationOf(instance, planned))],
    job.noPause && ['May pause', 'no'],
    setup !== '' && ['Of which setup', setup],
    timeSaved > 0 && ['Sped up by', format.duration(timeSaved)],
    resource !== undefined && ['Resource', format.number(resource)],
    job.family !== '' && ['Family', job.family],
    changeoverTime + cost.changeover > 0 && ['Changeover', changeover],
    details.inMoney && ['Cost', format.money(cost.total)],
  ];
  return rows.filter((row) => row !== false);
}
