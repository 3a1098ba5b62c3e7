import { describe, expect, it } from 'vitest';
import { PAINT_LINE } from '../../../resources/samples/paint-line.ts';
import { instantText } from '../../../src-core/edit/date-text.ts';
import {
  familyAfter,
  progressAt,
  replan,
  type FollowedPlan,
  type Moment,
} from '../../../src-core/edit/replan.ts';
import { removeJobs } from '../../../src-core/edit/arrange-jobs.ts';
import { DAY, MINUTE } from '../../../src-core/calendar/wall-time.ts';
import { createZoneClock } from '../../../src-core/calendar/zone-clock.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { scheduleAsListed } from './schedule-as-listed.ts';

const planFor = (input: ScenarioInput) => ({ input, schedule: scheduleAsListed(input) });

function replanAsPlanned(plan: FollowedPlan, now: Moment) {
  const progress = progressAt(plan.input, plan, now);
  const confirmed = {
    finished: new Set(progress.ended.map((job) => job.key)),
    running: progress.running,
  };
  const family = familyAfter(plan.input, progress, confirmed);
  return replan(plan.input, plan, { ...confirmed, now, family });
}

// A runs from 0 to 4, B from 5 to 9 and C from 10 to 14, with a changeover before each of the last two.
const input = newScenarioInput({
  changeovers: { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: 'Red' },
  jobs: [
    { key: 1, id: 'A', due: 0, maxDuration: 4, family: 'Red', lockedStart: 0 },
    { key: 2, id: 'B', due: 0, maxDuration: 4, family: 'Blue' },
    { key: 3, id: 'C', due: 0, maxDuration: 4, family: 'Green', lockedStart: 10 },
  ],
});
const plan = planFor(input);

describe('replanning', () => {
  it('moves the start, sets the finished job aside and locks the running one', () => {
    const next = replanAsPlanned(plan, 6);
    expect(next).toMatchObject({ start: 6, changeovers: { initialFamily: 'Blue' } });
    expect(next.jobs).toEqual([
      { ...input.jobs[0], finished: true },
      { ...input.jobs[1], lockedStart: 5, lockedEnd: 9 },
      input.jobs[2],
    ]);
  });

  it('takes a job that ends this moment as finished, and one that starts as waiting', () => {
    expect(progressAt(input, plan, 4)).toMatchObject({ ended: [{ id: 'A' }], running: null });
    expect(progressAt(input, plan, 5)).toMatchObject({
      running: null,
      waiting: [{ id: 'B' }, { id: 'C' }],
    });
  });

  it('frees the missed lock of a job that was not really done', () => {
    const next = replan(input, plan, { now: 4, finished: new Set(), running: null, family: 'Red' });
    expect(next.jobs.map((job) => job.lockedStart)).toEqual([undefined, undefined, 10]);
  });

  it('lets a changeover under way reach the locked job it is for', () => {
    expect(replanAsPlanned(plan, 4.5).changeovers.initialFamily).toBe('Red');
    expect(replanAsPlanned(plan, 9.5).changeovers.initialFamily).toBe('Green');
  });

  it('leaves out jobs deleted since the plan was made', () => {
    expect(progressAt(removeJobs(input, new Set([2])), plan, 6).running).toBeNull();
  });

  it('refuses a moment that is no date, and a plan that counts differently', () => {
    const dated = planFor(PAINT_LINE.create(20_900, 'UTC'));
    expect(() => progressAt(dated.input, dated, 'soon')).toThrow(/"soon" is not a date/);
    expect(() => progressAt(dated.input, plan, '2027-03-26')).toThrow(/Optimise first/);
  });

  it('gives a scenario that can be planned at any moment, again and again', () => {
    const friday = Date.UTC(2027, 2, 26);
    const clock = createZoneClock('Europe/Warsaw');
    let followed = planFor(PAINT_LINE.create(friday / DAY, 'Europe/Warsaw'));
    for (let now = friday + DAY / 4; now < friday + 14 * DAY; now += 197 * MINUTE) {
      const next = replanAsPlanned(followed, instantText(now, clock));
      const schedule = scheduleAsListed(
        next,
        followed.schedule.jobs.map((job) => job.key),
      );
      expect(schedule.jobs.filter((job) => job.start < 0).length).toBeLessThanOrEqual(1);
      followed = { input: next, schedule };
    }
    expect(followed.input.jobs.filter((job) => !job.finished)).toEqual([]);
  });
});
