import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planningInput } from '../../../../src-core/model/planning-input.ts';
import { scenarioInputSchema } from '../../../../src-core/model/scenario.ts';
import { plan } from './import-tables.ts';

const file = (...rows) => ['Order;Due;Hours;Late cost;Status;Note', ...rows].join('\n');
const WEEK = ['A;10;1;;Open;x', 'B;20;2;;Open;y', 'C;30;3;;On hold;z', 'D;40;4;;Open;'];
const first = plan(file(...WEEK)).result.input;
const edited = (changes, more = []) => ({
  ...first,
  jobs: [
    ...first.jobs.flatMap((job) =>
      changes[job.id] === null ? [] : { ...job, ...changes[job.id] },
    ),
    ...more,
  ],
});
const again = (rows, input, destination = {}, choices = {}) =>
  plan(file(...rows), choices, { input, mode: 'update', ...destination });
const review = ({ changes }) => changes.map(({ id, kind, side }) => `${id} ${kind} ${side}`);
const job = ({ result }, id) => result.input.jobs.find((each) => each.id === id);

describe.each(['update', 'replace'])('next week’s file, as an %s,', (mode) => {
  test('changes nothing where it is the same', () => {
    const planned = again(WEEK, first, { mode });
    expect(planned).toMatchObject({
      changes: [],
      result: { added: 0, updated: 0, removed: 0, unchanged: 4 },
    });
    expect(scenarioInputSchema.parse(planned.result?.input)).toEqual(first);
  });

  test('lists what is new, changed and gone', () => {
    const planned = again(['A;11;1;;Open;x', WEEK[1], WEEK[2], 'E;50;5;;Open;'], first, { mode });
    expect(review(planned)).toEqual(['A changed file', 'E new file', 'D gone file']);
    expect(planned.changes[0].cells).toEqual([
      { name: 'due', mine: 10, file: 11, isDisputed: false },
    ]);
    expect(planned.result).toMatchObject({ added: 1, updated: 1, removed: 1, unchanged: 2 });
  });

  test('keeps what the planner typed, released and promised', () => {
    const promised = { key: 9, id: 'Rush', due: 5, maxDuration: 1, lockedStart: 4 };
    const input = edited(
      {
        A: { tardinessCost: 50, earlinessCost: 2, details: { Note: 'mine' } },
        B: { due: 15 },
        C: { onHold: undefined },
      },
      [promised],
    );
    const planned = again(['A;11;1;;Open;x', ...WEEK.slice(1)], input, { mode });
    expect(planned.result?.input.jobs).toEqual(input.jobs.with(0, { ...input.jobs[0], due: 11 }));
  });
});

describe('a dispute', () => {
  test('over a cell keeps the planner’s, takes the job’s other changes, and is not raised twice', () => {
    const [rows, input] = [['A;12;9;;Open;x', ...WEEK.slice(1)], edited({ A: { due: 8 } })];
    const planned = again(rows, input);
    expect(review(planned)).toEqual(['A disputed mine']);
    expect(job(planned, 'A')).toMatchObject({ due: 8, maxDuration: 9 });
    expect(job(again(rows, input, { decisions: new Map([['A', 'file']]) }), 'A').due).toBe(12);
    expect(again(rows, planned.result?.input).changes).toEqual([]);
  });

  test('over a ticked job plans it again without its old lock, unless the file is the old one', () => {
    const input = edited({ A: { finished: true, lockedStart: 0 } });
    const planned = again([...WEEK, 'E;50;5;;Open;'], input);
    expect(review(planned)).toEqual(['A disputed file', 'E new file']);
    expect(job(planned, 'A')).toEqual(first.jobs[0]);
    expect(review(again(WEEK, input))).toEqual(['A disputed mine']);
  });

  test('over a deleted job leaves it out', () => {
    const planned = again(WEEK, edited({ B: null }));
    expect([review(planned), job(planned, 'B')]).toEqual([['B disputed mine'], undefined]);
  });
});

test('no job is removed for being absent from an excerpt, or for a bad cell', () => {
  const excerpt = plan('Order;Due\nA;11', {}, { input: first, mode: 'update' });
  expect(excerpt.result).toMatchObject({ updated: 1, removed: 0 });
  expect(review(again(WEEK.slice(1), excerpt.result?.input))).toEqual(['A gone file']);
  const flawed = again(['A;soon;1;;Open;x', ...WEEK.slice(1)], first, {}, { skipBadRows: true });
  expect(flawed.result?.input.jobs).toEqual(first.jobs);
});

test('with no earlier import to go by, an update removes and empties nothing by itself', () => {
  const input = { ...edited({ A: { tardinessCost: 50 } }), lastImport: undefined };
  expect(review(again(WEEK.slice(0, 3), input))).toEqual(['A disputed mine', 'D gone mine']);
});

test('the record of an import does not outdate a plan', () => {
  expect(planningInput(first)).not.toHaveProperty('lastImport');
});

test('each cell follows the rule of a three-way merge', async () => {
  const three = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2));
  await fc.assert(
    fc.property(fc.array(three, { minLength: 1, maxLength: 6 }), (dues) => {
      const rows = (at) => dues.map((due, id) => `J${id};${due[at]};1;;Open;`);
      const base = plan(file(...rows(0))).result.input;
      const input = { ...base, jobs: base.jobs.map((each, id) => ({ ...each, due: dues[id][1] })) };
      const { result, changes } = again(rows(2), input);
      expect(result?.input.jobs.map(({ due }) => due)).toEqual(
        dues.map(([was, mine, theirs]) => (mine === was ? theirs : mine)),
      );
      expect(changes.filter(({ kind }) => kind === 'disputed')).toHaveLength(
        dues.filter((each) => new Set(each).size === 3).length,
      );
    }),
    { seed: 11, numRuns: 150 },
  );
});
