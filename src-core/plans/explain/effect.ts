import { difference, total } from '../../base/tidy.ts';
import type { Formatter } from '../../format/formatter.ts';
import { countWords } from '../../format/job-words.ts';
import type { Schedule } from '../../model/schedule.ts';
import { tallyOf, type Tally } from '../analysis/plan-figures.ts';

/** What a change adds to a plan. Less than nothing is a gain. */
export interface Effect extends Pick<Tally, 'lateJobs' | 'timeLate' | 'changeoverTime'> {
  cost: number;
}

/** Each side is a whole plan, or the schedules of the machines that change. */
export function effectOf(before: readonly Schedule[], after: readonly Schedule[]): Effect {
  const change = (figure: (schedule: Schedule) => number): number =>
    difference(total(after.map(figure)), total(before.map(figure)));
  return {
    cost: change(({ cost }) => cost.total),
    lateJobs: change((schedule) => tallyOf(schedule).lateJobs),
    timeLate: change((schedule) => tallyOf(schedule).timeLate),
    changeoverTime: change((schedule) => tallyOf(schedule).changeoverTime),
  };
}

/** To follow "the plan would", such as "cost €40 more, with 1 fewer late job". */
export function effectWords(effect: Effect, inMoney: boolean, format: Formatter): string {
  const { cost, lateJobs, timeLate } = effect;
  const moreOrLess = (change: number): string => (change > 0 ? 'more' : 'less');
  const noun = `${lateJobs > 0 ? 'more' : 'fewer'} late job`;
  const jobs = lateJobs === 0 ? '' : `, with ${countWords(Math.abs(lateJobs), noun, format)}`;
  if (inMoney) {
    const price = cost === 0 ? 'the same' : `${format.money(Math.abs(cost))} ${moreOrLess(cost)}`;
    return `cost ${price}${jobs}`;
  }
  const lateness =
    timeLate === 0 ? 'the same' : `${format.duration(Math.abs(timeLate))} ${moreOrLess(timeLate)}`;
  return `have ${lateness} lateness${jobs}`;
}
