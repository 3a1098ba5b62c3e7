import { describe, expect, it } from 'vitest';
import {
  duplicateJobs,
  insertJob,
  moveJobs,
  removeJobs,
  reorderJobs,
} from '../../../src-core/edit/arrange-jobs.ts';
import { unusedName } from '../../../src-core/edit/unused-name.ts';
import { writeCells } from '../../../src-core/edit/write-cells.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';

const input = newScenarioInput({
  jobs: [...'ABCD'].map((id, index) => Object.freeze({ key: index + 1, id, due: 10 })),
});
const ids = ({ jobs }: ScenarioInput) => jobs.map((job) => job.id).join(' ');

describe('writeCells', () => {
  it('replaces only the rows it changes, and drops emptied cells', () => {
    const { jobs } = writeCells(
      input,
      new Map([[2, { id: undefined, due: undefined, release: 3 }]]),
    );
    expect(jobs[1]).toStrictEqual({ key: 2, id: '', release: 3 });
    expect(jobs[0]).toBe(input.jobs[0]);
  });

  it('gives the same input back where nothing changes', () => {
    expect(
      writeCells(
        input,
        new Map([
          [1, { due: 10 }],
          [9, { due: undefined }],
        ]),
      ),
    ).toBe(input);
  });

  it('appends new keys, naming those that come without a name', () => {
    const next = writeCells(
      input,
      new Map([
        [5, { id: 'Job 6' }],
        [6, { due: 1 }],
      ]),
    );
    expect(next.jobs.slice(4).map((job) => job.id)).toEqual(['Job 6', 'Job 6 (2)']);
  });

  it('refuses to pass the limit on jobs', () => {
    const changes = Array.from({ length: LIMITS.jobs }, (_, row) => [row + 5, { due: 1 }] as const);
    expect(() => writeCells(input, new Map(changes))).toThrow(/20004 jobs/);
  });
});

describe('arranging jobs', () => {
  it('inserts and removes', () => {
    expect(ids(insertJob(input, 2))).toBe('A Job 5 B C D');
    expect(ids(insertJob(input))).toBe('A B C D Job 5');
    expect(ids(removeJobs(input, new Set([1, 3])))).toBe('B D');
  });

  it('moves scattered jobs together', () => {
    expect(ids(moveJobs(input, new Set([2, 4]), 'above', 1))).toBe('B D A C');
    expect(ids(moveJobs(input, new Set([1, 2]), 'below', 3))).toBe('C A B D');
    expect(ids(moveJobs(input, new Set([1]), 'above', 99))).toBe('B C D A');
    expect(moveJobs(input, new Set([1, 2]), 'below', 2)).toBe(input);
  });

  it('keeps the jobs that a new order leaves out', () => {
    expect(ids(reorderJobs(input, [4, 2]))).toBe('D B A C');
  });

  it('gives a copy its own key and name, and no lock', () => {
    const locked = writeCells(input, new Map([[1, { lockedStart: 0 }]]));
    expect(duplicateJobs(locked, new Set([1])).jobs[1]).toStrictEqual({
      key: 5,
      id: 'A (2)',
      due: 10,
    });
  });

  it('keeps a numbered name within the limit', () => {
    const name = 'x'.repeat(LIMITS.textLength);
    expect(unusedName(name, new Set([name]))).toBe(`${name.slice(4)} (2)`);
  });
});
