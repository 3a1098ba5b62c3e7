import { hasMoney } from '../../../src-core/model/money.ts';
import { effectOf, type Effect } from '../../../src-core/plans/explain/effect.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { countWords } from '../../../src-core/format/job-words.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { Slot } from '../../../src-core/plans/analysis/lanes.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { obstacleWords, type Obstacle } from '../../../src-core/solver/index.ts';
import type { MoveResult } from '../../../src-core/plans/what-if/move-job.ts';
import type { HeldJob } from './steering.ts';

/** Such as "costs €120 more", or with no money figures "adds 3 h of lateness". */
export function changeWords(input: ScenarioInput, effect: Effect, format: Formatter): string {
  const { cost, timeLate, changeoverTime } = effect;
  if (hasMoney(input)) {
    if (cost === 0) return 'costs the same';
    return cost > 0 ? `costs ${format.money(cost)} more` : `saves ${format.money(-cost)}`;
  }
  const words = (change: number, what: string): string =>
    `${change > 0 ? 'adds' : 'saves'} ${format.duration(Math.abs(change))} of ${what}`;
  const lateness = timeLate === 0 ? 'leaves lateness the same' : words(timeLate, 'lateness');
  return changeoverTime === 0 ? lateness : `${lateness}, ${words(changeoverTime, 'changeovers')}`;
}

/** `result` is null where the job is in this slot already. */
export function describeMove(
  { input, instance, schedule: before }: Plan,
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

  const effect = effectOf([before], [result.schedule]);
  // With this goal, the number of late jobs goes before the cost.
  const moreLate = instance.goal === 'on-time' ? effect.lateJobs : 0;
  const late =
    moreLate === 0
      ? ''
      : `${countWords(Math.abs(moreLate), `${moreLate > 0 ? 'more' : 'fewer'} late job`, format)}, and `;
  const loss = moreLate || effect.cost;
  const outcome = loss === 0 ? 'same' : loss > 0 ? 'costs' : 'saves';
  return { note: `${place}: ${late}${changeWords(input, effect, format)}`, outcome };
}

function refusalWords(place: string, key: JobKey, obstacle: Obstacle, format: Formatter): string {
  const { id, lock, release } = obstacle.job;
  if (obstacle.kind === 'machine') return `${obstacle.machine} cannot run “${id}”.`;
  if (obstacle.kind !== 'lock') return `${place} is not possible: ${obstacleWords(obstacle)}.`;
  if (obstacle.job.key === key) return `“${id}” is locked. Unlock it to move it.`;
  const start = format.time(lock?.start ?? release, 'start');
  return `${place} is not possible: “${id}” is locked to start at ${start}, and the machine would not be ready by then.`;
}
