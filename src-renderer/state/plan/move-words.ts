import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { difference } from '../../../src-core/base/tidy.ts';
import { countWords } from '../../../src-core/format/job-words.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { Slot } from '../../../src-core/plans/analysis/lanes.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { obstacleWords, type Obstacle } from '../../../src-core/solver/index.ts';
import type { MoveResult } from '../../../src-core/plans/what-if/move-job.ts';
import type { HeldJob } from './steering.ts';

/** Such as "costs €120 more". */
export function costChangeWords(change: number, format: Formatter): string {
  if (change === 0) return 'costs the same';
  return change > 0 ? `costs ${format.money(change)} more` : `saves ${format.money(-change)}`;
}

/** `result` is null where the job is in this slot already. */
export function describeMove(
  { instance, schedule: before }: Plan,
  key: JobKey,
  to: Slot,
  result: MoveResult | null,
  format: Formatter,
): Pick<HeldJob, 'note' | 'outcome'> {
  const position = format.number(to.position + 1);
  const place =
    instance.machines.length > 1
      ? `${instance.machines[to.machine].name}, position ${position}`
      : `Position ${position}`;
  if (!result) return { note: `${place}: where it is now`, outcome: 'same' };
  if (!result.schedule)
    return { note: refusalWords(place, key, result.obstacle, format), outcome: 'impossible' };

  const change = difference(result.schedule.cost.total, before.cost.total);
  // With this goal, the number of late jobs goes before the cost.
  const moreLate = instance.goal === 'on-time' ? lateCount(result.schedule) - lateCount(before) : 0;
  const late =
    moreLate === 0
      ? ''
      : `${countWords(Math.abs(moreLate), `${moreLate > 0 ? 'more' : 'fewer'} late job`, format)}, and `;
  const loss = moreLate || change;
  const outcome = loss === 0 ? 'same' : loss > 0 ? 'costs' : 'saves';
  return { note: `${place}: ${late}${costChangeWords(change, format)}`, outcome };
}

function lateCount({ jobs }: Schedule): number {
  return jobs.filter(({ timeLate }) => timeLate > 0).length;
}

function refusalWords(place: string, key: JobKey, obstacle: Obstacle, format: Formatter): string {
  const { id, lock, release } = obstacle.job;
  if (obstacle.kind === 'machine') return `${obstacle.machine} cannot run “${id}”.`;
  if (obstacle.kind !== 'lock') return `${place} is not possible: ${obstacleWords(obstacle)}.`;
  if (obstacle.job.key === key) return `“${id}” is locked. Unlock it to move it.`;
  const start = format.time(lock?.start ?? release, 'start');
  return `${place} is not possible: “${id}” is locked to start at ${start}, and the machine would not be ready by then.`;
}
