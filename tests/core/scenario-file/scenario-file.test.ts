import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import { workingTimeOf } from '../../../src-core/model/machines.ts';
import { scenarioInputSchema } from '../../../src-core/model/scenario.ts';
import {
  readScenarioFile,
  writeScenarioFile,
} from '../../../src-core/scenario-file/scenario-file.ts';
import { asVersion1 } from '../../../src-core/scenario-file/version-1.ts';

// Written by version 1.0.0. Every later version must open it, so it is never regenerated.
const FIXTURE = readFileSync(
  new URL('../../fixtures/scenario-v1.dueline', import.meta.url),
  'utf8',
);
const FIXTURE_2 = readFileSync(
  new URL('../../fixtures/scenario-v2.dueline', import.meta.url),
  'utf8',
);
const MACHINES = readFileSync(
  new URL('../../fixtures/scenario-v2-machines.dueline', import.meta.url),
  'utf8',
);

function changed(change) {
  const json = JSON.parse(FIXTURE);
  change(json);
  return JSON.stringify(json);
}

test('a version 1 file opens with its calendar, changeovers, locks and runs', () => {
  const { name, input, runs } = readScenarioFile(FIXTURE);
  expect(name).toBe('Lakiernia');
  expect(input.calendar).toMatchObject({
    zone: 'Europe/Warsaw',
    exceptions: [{ kind: 'holiday' }],
  });
  expect(input.changeovers.rules).toHaveLength(2);
  expect(input.jobs.map(({ id }) => id)).toEqual(['0012', 'Żuraw', '=B2', 'Done']);
  expect(checkScenario(input).issues).toEqual([]);
  expect(
    runs.map(({ published, settings, input }) => [published, settings?.method, input.currency]),
  ).toEqual([
    [false, 'given', ''],
    [true, 'paper', 'PLN'],
  ]);
});

test('a version 2 file opens with its forbidden changeovers and its run', () => {
  const { input, runs } = readScenarioFile(FIXTURE_2);
  expect(input.changeovers.defaultTime).toBe('never');
  expect(input.changeovers.rules.map(({ time }) => time)).toEqual([0.5, 1, 'never']);
  expect(runs[0].solution.schedule.jobs.map(({ id }) => id)).toEqual(['Doors', 'Hoods', 'Frames']);
});

test('a version 1 file is one machine, with its newest run up to date', () => {
  const { input, runs } = readScenarioFile(FIXTURE);
  expect(checkScenario(input).instance?.machines).toEqual([]);
  expect(JSON.stringify(runs[1].input)).toBe(JSON.stringify(input));
});

test('a version 2 file opens with its machines, its shop rules and their run', () => {
  const { input, runs } = readScenarioFile(MACHINES);
  const { jobs, cost } = runs[0].solution.schedule;
  const time = workingTimeOf(input);
  expect(
    jobs.map(({ id, machine, end }) => [id, machine, time.write(end, 'end').slice(11, 16)]),
  ).toEqual([
    ['Caps', 'Small', '10:00'],
    ['Crates', 'Large', '12:00'],
    ['Tubs', 'Large', '20:00'],
  ]);
  expect(cost).toMatchObject({ total: 101, missed: 100 });
});

test.each([
  [1, FIXTURE],
  [2, FIXTURE_2],
  [2, MACHINES],
])('a version %i file is written again as it was', (_, text) => {
  expect(JSON.parse(writeScenarioFile(readScenarioFile(text)))).toEqual(JSON.parse(text));
});

test('a run that needs version 2 makes the file version 2', () => {
  const file = { ...readScenarioFile(FIXTURE), runs: readScenarioFile(FIXTURE_2).runs };
  expect(JSON.parse(writeScenarioFile(file)).version).toBe(2);
  expect(readScenarioFile(writeScenarioFile(file))).toEqual(file);
});

test.each([{ due: undefined }, { priority: 'High' }, { onHold: true }])(
  'a job with %o needs version 2',
  (cells) => {
    const { name, input } = readScenarioFile(FIXTURE);
    const jobs = [{ key: 1, id: 'A', due: '2027-03-30', maxDuration: 1, ...cells }];
    expect(
      JSON.parse(writeScenarioFile({ name, input: { ...input, jobs }, runs: [] })).version,
    ).toBe(2);
  },
);

test('a later field needs version 2 only once it is used', () => {
  const { name, input } = readScenarioFile(FIXTURE);
  const later = scenarioInputSchema.extend({
    extras: z.array(z.string()).default([]),
    remark: z.string().optional(),
  });
  const schema = z.object({ name: z.string(), input: later, runs: z.array(z.never()) });
  const older = (fields) => asVersion1({ name, input: { ...input, ...fields }, runs: [] }, schema);
  expect(older({ extras: [], remark: undefined })).toStrictEqual({ name, input, runs: [] });
  expect(older({ extras: ['one'] })).toBeNull();
  expect(older({ extras: [], remark: '' })).toBeNull();
});

test.each([
  [changed((json) => (json.version = 3)), /version 3.*newer Dueline/],
  [changed((json) => (json.input.jobs[1].due = null)), /input\.jobs\[1\]\.due/],
  [changed((json) => (json.runs[1].solution.schedule.cost.total -= 1)), /Run 2 .* does not fit/],
  [FIXTURE.slice(0, 500), /damaged or cut short/],
  ['{"runs": [\n}\n', /^.*damaged or cut short.*$/],
  ['{"jobs": []}', /not a Dueline scenario file/],
])('refusal %#', (text, message) => expect(() => readScenarioFile(text)).toThrow(message));

test('fuzz: a damaged file gives a scenario or a clear refusal', async () => {
  const pathsOf = (value, path) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => [
          [...path, key],
          ...pathsOf(value[key], [...path, key]),
        ])
      : [];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, -1, 0, 1e300, '', '9999-12-31', '__proto__'),
  );
  const withValue = fc
    .tuple(fc.constantFrom(...pathsOf(JSON.parse(FIXTURE), [])), values)
    .map(([path, value]) =>
      changed(
        (json) => (path.slice(0, -1).reduce((at, key) => at[key], json)[path.at(-1)] = value),
      ),
    );
  const spliced = fc
    .tuple(fc.nat(FIXTURE.length), fc.nat(5), fc.string({ maxLength: 3 }))
    .map(([at, length, text]) => FIXTURE.slice(0, at) + text + FIXTURE.slice(at + length));
  const outcomes = new Set();
  await fc.assert(
    fc.property(fc.oneof(withValue, spliced), (text) => {
      try {
        checkScenario(readScenarioFile(text).input);
        outcomes.add('opened');
      } catch (error) {
        if (!(error instanceof DuelineError)) throw error;
        outcomes.add(error.code);
      }
    }),
    { seed: 11, numRuns: 600 },
  );
  expect(outcomes).toEqual(new Set(['opened', 'bad-input']));
});
