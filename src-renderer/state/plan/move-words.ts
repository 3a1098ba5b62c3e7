import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { difference } from '../../../src-core/base/tidy.ts';
import { obstacleWords } from '../../../src-core/solver/index.ts';
import type { MoveResult } from '../../../src-core/plans/what-if/move-job.ts';
import type { HeldJob } from './steering.ts';

/** Such as "costs €120 more". */
export function costChangeWords(change: number, format: Formatter): string {
  if (change === 0) return 'costs the same';
  return change > 0 ? `costs ${format.money(change)} more` : `saves ${format.money(-change)}`;
}

export function describeMove(
  before: Schedule,
  from: number,
  to: number,
  result: MoveResult,
  format: Formatter,
): Pick<HeldJob, 'note' | 'outcome'> {
  const place = `Position ${format.number(to + 1)}`;
  if (from === to) return { note: `${place}: where it is now`, outcome: 'same' };
  if (result.schedule) {
    const change = difference(result.schedule.cost.total, before.cost.total);
    const outcome = change === 0 ? 'same' : change > 0 ? 'costs' : 'saves';
    return { note: `${place}: ${costChangeWords(change, format)}`, outcome };
  }
  const { obstacle } = result;
  if (obstacle.kind === 'never')
    return { note: `${place} is not possible: ${obstacleWords(obstacle)}.`, outcome: 'impossible' };
  const { key, id, lock, release } = obstacle.job;
  const start = format.time(lock?.start ?? release, 'start');
  const note =
    key === before.jobs[from].key
      ? `“${id}” is locked. Unlock it to move it.`
      : `${place} is not possible: “${id}” is locked to start at ${start}, and the machine would not be ready by then.`;
  return { note, outcome: 'impossible' };
}
