import { difference } from '../../base/tidy.ts';
import type { Goal } from '../../model/scenario.ts';
import type { Schedule } from '../../model/schedule.ts';
import { tallyOf } from '../analysis/plan-figures.ts';

export function isBetter(one: Schedule, other: Schedule, goal: Goal): boolean {
  const moreLate = goal === 'on-time' ? tallyOf(one).lateJobs - tallyOf(other).lateJobs : 0;
  return (moreLate || difference(one.cost.total, other.cost.total)) < 0;
}
