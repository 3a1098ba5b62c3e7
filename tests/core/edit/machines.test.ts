import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import { changeUnit } from '../../../src-core/edit/change-unit.ts';
import { setChangeover } from '../../../src-core/edit/changeover-rules.ts';
import {
  addMachines,
  changeMachine,
  mergeMachines,
  removeMachine,
  renameMachine,
} from '../../../src-core/edit/machines.ts';
import { toDates, toNumbers } from '../../../src-core/edit/time-base.ts';
import { writeCells } from '../../../src-core/edit/write-cells.ts';
import { changeoverTermsLookup } from '../../../src-core/model/changeovers.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { jobDifferences } from '../../../src-core/plans/compare/job-differences.ts';
import { setupDifferences } from '../../../src-core/plans/compare/setup-differences.ts';
import { calendarOf } from '../sample-runs.ts';
import { ruledScenarios } from '../solver/ruled-scenarios.ts';

const scenarios = ruledScenarios({ minJobs: 2, maxJobs: 6, machines: [2, 3] });
const SEEDED = { seed: 14, numRuns: 60, endOnFailure: true };
const namesOf = ({ machines }) => machines?.map(({ name }) => name);

const single = newScenarioInput({
  jobs: [
    { key: 1, id: 'A', maxDuration: 2, lockedStart: 3 },
    { key: 2, id: 'B', maxDuration: 2 },
  ],
});
const shop = newScenarioInput({
  machines: [
    { name: 'Old', speed: 1 },
    { name: 'New', speed: 2, availableFrom: 1 },
    { name: 'Spare', speed: 1 },
  ],
  changeovers: {
    defaultTime: 0,
    defaultCost: 7,
    initialFamily: '',
    rules: [
      { from: 'X', to: 'Y', time: 1, cost: 5 },
      { from: 'X', to: 'Y', time: 3, machine: 'old' },
    ],
  },
  jobs: [
    { key: 1, id: 'A', maxDuration: 2, machines: 'old', lockedStart: 0 },
    { key: 2, id: 'B', maxDuration: 2, machines: 'Old, New', lockedStart: 4, lockedMachine: 'New' },
    { key: 3, id: 'C', durationOn: { Old: 6 } },
  ],
});

test('adding machines keeps a lock on the first, and taking them away gives the scenario back', () => {
  const two = addMachines(single, 2);
  expect(namesOf(two)).toEqual(['M1', 'M2']);
  expect(requireInstance(two).machines.map(({ jobs }) => jobs[0].isBarred)).toEqual([false, true]);
  expect(removeMachine(two, 1).input).toStrictEqual(single);
});

test('new names go on from the last one, up to the limit', () => {
  const named = renameMachine(addMachines(single, 2), 1, 'Press 09');
  expect(namesOf(addMachines(named, 2))).toEqual(['M1', 'Press 09', 'Press 10', 'Press 11']);
  expect(() => addMachines(named, 199)).toThrow('The limit is 200');
});

test('a new name changes nothing that is planned', async () => {
  const planned = (input) =>
    requireInstance(input).machines.map(({ jobs, changeover }) => [jobs, changeover('A', 'B')]);
  await fc.assert(
    fc.property(scenarios, fc.nat(1), (input, index) => {
      expect(planned(renameMachine(input, index, 'Große Presse'))).toEqual(planned(input));
    }),
    SEEDED,
  );
});

test.each(['', 'a|b', ' new '])('the name %j is refused', (name) =>
  expect(() => renameMachine(shop, 0, name)).toThrow(/name/),
);

test('removing a machine frees its jobs, and drops its locks and rules', () => {
  const { input, freed, unlocked } = removeMachine(shop, 0);
  expect([freed, unlocked]).toEqual([1, 1]);
  expect(input.jobs).toEqual([
    { key: 1, id: 'A', maxDuration: 2 },
    { key: 2, id: 'B', maxDuration: 2, machines: 'New', lockedStart: 4, lockedMachine: 'New' },
    { key: 3, id: 'C', maxDuration: 6 },
  ]);
  expect(input.changeovers.rules).toHaveLength(1);
});

test('no removal leaves a name behind', async () => {
  await fc.assert(
    fc.property(scenarios, fc.nat(1), (input, index) => {
      expect(JSON.stringify(removeMachine(input, index).input)).not.toContain(`M${index + 1}`);
    }),
    SEEDED,
  );
});

test('an emptied setting is left out, and a table changes only what it speaks of', () => {
  const changed = changeMachine(shop, 0, { initialFamily: 'X', exceptions: [] });
  expect(changeMachine(changed, 0, { initialFamily: '' })).toStrictEqual(shop);
  expect(mergeMachines(shop, [{ name: 'new', speed: 3 }, { name: 'Extra' }]).machines).toEqual([
    shop.machines[0],
    { name: 'New', speed: 3, availableFrom: 1 },
    shop.machines[2],
    { name: 'Extra', speed: 1 },
  ]);
});

test('a mistake names its machine and its setting', () => {
  const { issues } = checkScenario(changeMachine(shop, 2, { speed: 0 }));
  expect(issues).toMatchObject([{ setting: 'machines', machine: { index: 2, part: 'speed' } }]);
});

test('a machine’s pair starts from that for all, and leaves it alone', () => {
  const pair = { from: 'X', to: 'Y', machine: 'New' };
  const own = setChangeover(shop.changeovers, pair, 'time', 2);
  const termsOn = (machine) => changeoverTermsLookup(own, machine)('X', 'Y');
  expect(['New', 'Spare', 'Old'].map(termsOn)).toEqual([
    { time: 2, cost: 5 },
    { time: 1, cost: 5 },
    { time: 3, cost: 7 },
  ]);
  expect(setChangeover(own, pair, 'time', null)).toEqual(shop.changeovers);
  expect(setChangeover(own, { from: 'X', to: 'Y' }, 'time', 9).rules).toHaveLength(3);
});

test('own durations and free times follow the unit and the time base', () => {
  const dated = toDates(shop, calendarOf('24/7'));
  expect(dated.machines[1].availableFrom).toBe('2027-03-26T07:00');
  const inMinutes = toNumbers(changeUnit(dated, { unit: 'minutes', hoursPerDay: 8 }));
  expect(inMinutes.machines[1].availableFrom).toBe(60);
  expect(inMinutes.jobs[2].durationOn).toEqual({ Old: 360 });
  expect(inMinutes.changeovers.rules[1]).toMatchObject({ time: 180, machine: 'old' });
});

test('Compare lists what differs about machines', () => {
  const edited = writeCells(
    changeMachine(shop, 1, { speed: 1.5, availableFrom: undefined }),
    new Map([[3, { durationOn: { old: 5, New: 4 } }]]),
  );
  const changeovers = setChangeover(
    shop.changeovers,
    { from: 'X', to: 'Y', machine: 'old' },
    'time',
    4,
  );
  const after = { ...edited, changeovers };
  const lines = [...setupDifferences(shop, after, 'en'), ...jobDifferences(shop, after, 'en')];
  expect(lines.map((line) => Object.values(line).join(' | '))).toEqual([
    'Machine New | Speed | 2 | 1.5',
    'Machine New | Free from | 1 | –',
    'Changeovers | X to Y on old | time 3, cost 7 | time 4, cost 7',
    'C | Duration on Old | 6 | 5',
    'C | Duration on New | – | 4',
  ]);
});
