import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PAINT_LINE } from '../../../resources/samples/paint-line.ts';
import { DAY, MINUTE } from '../../../src-core/calendar/wall-time.ts';
import { createZoneClock } from '../../../src-core/calendar/zone-clock.ts';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import { removeJobs } from '../../../src-core/edit/arrange-jobs.ts';
import { instantText } from '../../../src-core/edit/date-text.ts';
import { withDowntime } from '../../../src-core/edit/downtime.ts';
import {
  familyAfter,
  likelyFinished,
  likelyRunning,
  progressAt,
} from '../../../src-core/edit/progress.ts';
import { replan, timeForPieces } from '../../../src-core/edit/replan.ts';
import { unlessRefused } from '../../../src-core/format/formatter.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { pastWork } from '../../../src-core/plans/analysis/past-work.ts';
import { frozenPeriod, keptPlanOf } from '../../../src-core/plans/steady/kept-plan.ts';
import { toShop } from '../../../src-core/solver/index.ts';
import { calendarOf } from '../sample-runs.ts';
import { withCells } from '../small-plans.ts';
import { ruledScenarios } from '../solver/ruled-scenarios.ts';
import { plan as planImport } from '../tables/import/import-tables.ts';
import { runBest } from '../solver/run-best.ts';
import { scheduleAsListed } from './schedule-as-listed.ts';

const planFor = (input, schedule = scheduleAsListed(input)) => ({
  input,
  instance: requireInstance(input),
  schedule,
});
const bestFor = (input) => runBest(toShop(requireInstance(input)), 1).schedule;
const statesOf = ([{ jobs }]) => jobs.map(({ job, state }) => `${job.id} ${state}`);
const timesOf = ({ jobs }) =>
  jobs.map(({ id, start, end, changeoverTime }) => [id, changeoverTime, start, end]);

/** With the answers that the plan suggests, unless `said` has others. */
function replanAt(plan, now, said = {}) {
  const { input = plan.input, downtime } = said;
  const progress = progressAt(downtime ? withDowntime(input, downtime) : input, plan, now);
  const finished = new Set(said.finished ?? likelyFinished(progress));
  const machines = progress.map((machine) => {
    const current = likelyRunning(machine, finished);
    const isAsPlanned = current?.isOnTrack && downtime?.machine !== machine.index;
    const running = current && {
      job: current.job,
      timeLeft: isAsPlanned ? null : current.timeLeft,
      goesOnFirst: true,
      ...said.running,
    };
    return {
      index: machine.index,
      running,
      family: familyAfter(input, machine, finished, current?.job.key),
    };
  });
  return replan(input, plan, { now, finished, machines, downtime });
}

// A runs from 0 to 4, B from 5 to 9 and C from 10 to 14, with a changeover before each of the last two.
const changeovers = { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: 'Red' };
const input = newScenarioInput({
  changeovers,
  jobs: [
    { key: 1, id: 'A', due: 0, maxDuration: 4, family: 'Red', lockedStart: 0 },
    { key: 2, id: 'B', due: 0, maxDuration: 4, family: 'Blue' },
    { key: 3, id: 'C', due: 0, maxDuration: 4, family: 'Green', lockedStart: 10 },
  ],
});
const plan = planFor(input);

describe('replanning', () => {
  it('moves the start, sets the finished job aside and locks the running one', () => {
    const next = replanAt(plan, 6).input;
    expect(next).toMatchObject({ start: 6, changeovers: { initialFamily: 'Blue' } });
    expect(next.jobs).toEqual([
      { ...input.jobs[0], finished: true },
      { ...input.jobs[1], lockedStart: 5, lockedEnd: 9 },
      input.jobs[2],
    ]);
  });

  it('takes a job that ends this moment as finished, and one that starts as waiting', () => {
    for (const now of [4, 5])
      expect(statesOf(progressAt(input, plan, now))).toEqual(['A ended', 'B waiting', 'C waiting']);
  });

  it('frees the missed lock of a job that was not really done, and says so', () => {
    const machines = [{ index: 0, running: null, family: 'Red' }];
    const next = replan(input, plan, { now: 4, finished: new Set(), machines });
    expect(next.input.jobs.map((job) => job.lockedStart)).toEqual([undefined, undefined, 10]);
    expect(next.unlocked).toEqual(['A']);
  });

  it('lets a changeover under way reach the locked job it is for', () => {
    expect(replanAt(plan, 4.5).input.changeovers.initialFamily).toBe('Red');
    expect(replanAt(plan, 9.5).input.changeovers.initialFamily).toBe('Green');
  });

  it('leaves out jobs deleted since the plan was made', () => {
    expect(statesOf(progressAt(removeJobs(input, new Set([2])), plan, 6))).toEqual([
      'A ended',
      'C waiting',
    ]);
  });

  it('refuses a moment that is no date, and a plan that counts differently', () => {
    const dated = planFor(PAINT_LINE.create(20_900, 'UTC'));
    expect(() => progressAt(dated.input, dated, 'soon')).toThrow(/"soon" is not a date/);
    expect(() => progressAt(dated.input, plan, '2027-03-26')).toThrow(/Optimise first/);
  });

  it('gives a scenario that can be planned at any moment, again and again', () => {
    const friday = Date.UTC(2027, 2, 26);
    const clock = createZoneClock('Europe/Warsaw');
    let followed = planFor(PAINT_LINE.create(friday / DAY - 1, 'Europe/Warsaw'));
    for (let now = friday + DAY / 4; now < friday + 14 * DAY; now += 197 * MINUTE) {
      const next = replanAt(followed, instantText(now, clock)).input;
      const schedule = scheduleAsListed(
        next,
        followed.schedule.jobs.map((job) => job.key),
      );
      expect(schedule.jobs.filter((job) => job.start < 0).length).toBeLessThanOrEqual(1);
      followed = planFor(next, schedule);
    }
    expect(followed.input.jobs.filter((job) => !job.finished)).toEqual([]);
  });
});

describe('replanning after an import', () => {
  const at = (time) => `2027-03-26T${time}`;
  const FAMILIES = { A: 'Red', B: 'Blue', C: 'Green', D: 'Grey' };
  function imported(ids: string, time: string, into = {}, due = '2027-03-29') {
    const rows = [...ids].map((id) => `${id};${due};2;${FAMILIES[id]}`);
    const now = Date.parse(`${at(time)}+01:00`);
    return planImport(['Order;Due;Hours;Family', ...rows].join('\n'), {}, { ...into, now }).result
      .input;
  }
  // From 06:00, two hours each.
  const first = planFor(imported('ABCD', '05:00'));
  const update = { input: first.input, mode: 'update' };
  const ticked = (input, now, plan = first) => likelyFinished(progressAt(input, plan, now));

  it('ticks no job that the file listed after it should have ended', () => {
    const next = imported('BCD', '10:30', update);
    expect(ticked(first.input, at('10:30'))).toEqual([1, 2]);
    expect(ticked(next, at('10:30'))).toEqual([]);
    expect(ticked(next, at('12:30'))).toEqual([3]);
  });

  it('remembers that through a later file that only adds jobs', () => {
    const short = planFor(imported('ABC', '05:00'));
    const next = imported('BC', '10:30', { input: short.input, mode: 'update' });
    expect(
      ticked(imported('D', '12:15', { input: next, mode: 'add' }), at('12:30'), short),
    ).toEqual([3]);
  });

  it('does not take a job that was passed over as running', () => {
    const [machine] = progressAt(imported('ACD', '10:30', update), first, at('10:30'));
    expect(likelyRunning(machine, new Set()).job.id).toBe('C');
  });

  it('knows the family of a job that has left the list', () => {
    const { changeovers } = replanAt(first, at('10:00'), {
      input: imported('CD', '10:00', update),
    }).input;
    expect(changeovers.initialFamily).toBe('Blue');
  });

  it('in plain numbers trusts any file that is newer than the plan', () => {
    const plain = planFor(imported('ABCD', '05:00', {}, '0'));
    const next = imported('BCD', '05:01', { input: plain.input, mode: 'update' }, '0');
    expect([ticked(plain.input, 5, plain), ticked(next, 5, plain)]).toEqual([[1, 2], []]);
  });
});

describe('an overrunning job', () => {
  it('goes on for the time left, with no changeover and no setup, and pushes a lock aside', () => {
    const withSetup = planFor(withCells(input, 2, { maxDuration: 3, setupTime: 1 }));
    const next = replanAt(withSetup, 9.5, { finished: [1], running: { timeLeft: 2 } });
    expect(timesOf(bestFor(next.input))).toEqual([
      ['B', 0, 9.5, 11.5],
      ['C', 1, 12.5, 16.5],
    ]);
    expect(next.unlocked).toEqual(['C']);
  });

  it('may be counted in pieces, at its machine’s speed', () => {
    const jobs = [{ key: 1, id: 'A', due: 0, maxDuration: 8, setupTime: 1, quantity: 400 }];
    const machines = [
      { name: 'Slow', speed: 1 },
      { name: 'Fast', speed: 2 },
    ];
    const shop = newScenarioInput({ jobs, machines });
    const timeLeft = timeForPieces(shop, 1, 1, 100);
    const next = replanAt(planFor(shop, bestFor(shop)), 6, {
      finished: [],
      running: { timeLeft, piecesLeft: 100 },
    });
    expect(next.input.jobs[0].finishedQuantity).toBe(300);
    expect(bestFor(next.input).jobs).toMatchObject([{ machine: 'Fast', start: 6, end: 7 }]);
  });
});

describe('a breakdown', () => {
  const at = (time) => `2027-03-26T${time}`;
  const jobs = [
    { key: 1, id: 'A', due: at('22:00'), maxDuration: 3, family: 'Red' },
    { key: 2, id: 'B', due: at('22:00'), maxDuration: 3, family: 'Red', latestEnd: at('13:00') },
    {
      key: 3,
      id: 'C',
      due: at('22:00'),
      maxDuration: 2,
      family: 'Blue',
      lockedStart: at('13:00'),
      lockedEnd: at('15:00'),
    },
  ];
  const dated = planFor(
    newScenarioInput({ jobs, changeovers, calendar: calendarOf('Mon-Fri 06:00-22:00') }),
  );
  const downtime = { machine: 0, from: at('08:00'), until: at('14:00') };

  it.each([
    ['in the same step', { downtime }],
    ['entered before', { input: withDowntime(dated.input, downtime) }],
  ])('%s finishes nothing while the machine is down, and gives a plan', (_, said) => {
    const next = replanAt(dated, at('10:00'), said);
    expect(next).toMatchObject({ unlocked: ['C'], unpromised: ['B'] });
    expect(next.input.jobs[0]).toMatchObject({ workLeft: 1, lockedStart: at('14:00') });
    expect(timesOf(bestFor(next.input))).toEqual([
      ['A', 0, 0, 1],
      ['B', 0, 1, 4],
      ['C', 1, 5, 7],
    ]);
  });

  it.each([
    ['the later date', {}, 'Q'],
    ['the less urgent job', { priority: 'High' }, 'P'],
  ])('takes away %s where two promises now clash only together', (_, cells, displaced) => {
    const promised = newScenarioInput({
      calendar: dated.input.calendar,
      jobs: [
        { key: 1, id: 'P', maxDuration: 3, latestEnd: at('18:00') },
        { key: 2, id: 'Q', maxDuration: 3, latestEnd: at('19:00'), ...cells },
        { key: 3, id: 'R', maxDuration: 1, latestEnd: at('21:00') },
      ],
    });
    const next = replanAt(planFor(promised), at('06:00'), {
      downtime: { ...downtime, from: at('06:00') },
    });
    expect(next).toMatchObject({ unpromised: [], displaced: [displaced] });
    expect(bestFor(next.input).jobs.filter(({ timeLate }) => timeLate > 0)).toMatchObject([
      { id: displaced },
    ]);
  });

  it('inside the frozen period freezes no more jobs than without it', () => {
    const after = requireInstance(
      withDowntime(dated.input, { ...downtime, from: at('06:00'), until: at('09:00') }),
    );
    const kept = keptPlanOf({ input: dated.input, solution: dated }, after);
    expect(frozenPeriod(after, kept, 2, dated.instance.workingTime).jobs).toEqual([1]);
  });

  it('that is over still holds back the jobs after it', () => {
    const delayed = withDowntime(dated.input, {
      machine: 0,
      from: at('07:00'),
      until: at('09:00'),
    });
    expect(progressAt(delayed, dated, at('12:30'))[0].jobs).toMatchObject([
      { state: 'ended' },
      { state: 'running', timeLeft: 1.5, isOnTrack: false },
      { state: 'waiting' },
    ]);
  });

  it('in plain numbers puts the start off', () => {
    const next = replanAt(plan, 6, { downtime: { machine: 0, from: 6, until: 20 } });
    expect(timesOf(bestFor(next.input))[0]).toEqual(['B', 0, 20, 23]);
  });

  it('must end after it begins', () => {
    expect(() => withDowntime(dated.input, { ...downtime, until: at('07:00') })).toThrow(
      /later than it went down/,
    );
  });

  it('of any machine, under any rules, leaves a sound scenario with no work in the past or the downtime', async () => {
    const scenarios = ruledScenarios({ minJobs: 3, maxJobs: 6, machines: [0, 3], untidy: true });
    const property = fc.property(
      scenarios,
      fc.nat(),
      fc.integer({ min: 7, max: 21 }),
      (shop, pick, hour) => {
        const schedule = unlessRefused(() => bestFor(shop));
        fc.pre(schedule !== null);
        const now = `2027-03-25T${String(hour).padStart(2, '0')}:10`;
        const down = {
          machine: pick % (shop.machines?.length ?? 1),
          from: now,
          until: at('12:00'),
        };
        const next = replanAt(planFor(shop, schedule), now, { downtime: down }).input;
        const { instance, issues } = checkScenario(next);
        expect(issues).toEqual([]);
        fc.pre(instance.jobs.length > 0);
        const replanned = unlessRefused(() => bestFor(next));
        // A changeover that is marked never may leave no plan, but the promises must not.
        if (!replanned) expect(() => bestFor(next)).not.toThrow(/latest end/);
        fc.pre(!!replanned);
        const until = instance.workingTime.read(down.until, 'start');
        for (const { key, machine = 'M1', start } of replanned.jobs) {
          const isLocked = instance.jobs.find((job) => job.key === key).lock !== null;
          if (machine === `M${down.machine + 1}`) expect(start).toBeGreaterThanOrEqual(until);
          else if (!isLocked) expect(start).toBeGreaterThanOrEqual(0);
        }
      },
    );
    await fc.assert(property, {
      seed: 15,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
      endOnFailure: true,
    });
  });

  it('the plan knows which of its jobs lie in the past', () => {
    const idsAt = (time) =>
      pastWork(dated.instance, dated.schedule, Date.parse(`${at(time)}+01:00`)).map(({ id }) => id);
    expect(['05:00', '06:20', '07:00', '20:00'].map(idsAt)).toEqual([[], [], ['A'], ['A', 'B']]);
  });
});
