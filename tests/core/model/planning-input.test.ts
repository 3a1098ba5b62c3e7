import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import { writeCells } from '../../../src-core/edit/write-cells.ts';
import {
  inPlaceOf,
  onlyDetailsDiffer,
  planningInput,
  withDetailsOf,
} from '../../../src-core/model/planning-input.ts';
import { newScenarioInput, scenarioInputSchema } from '../../../src-core/model/scenario.ts';

const cells = fc.record(
  {
    maxDuration: fc.constantFrom(1, 2),
    product: fc.constantFrom('Lid', 'Cap', 'Other'),
    quantity: fc.constantFrom(10, 20),
    finishedQuantity: fc.constantFrom(5, 10),
    family: fc.constant('Red'),
    details: fc.record({ Customer: fc.constantFrom('Acme', 'Borg') }),
  },
  { requiredKeys: [] },
);
const products = fc.subarray([
  { name: 'Lid', rate: 5 },
  { name: 'Cap', rate: 2, family: 'Blue' },
]);
const columns = [{ name: 'Customer', shown: true }];
const meaningOf = (input) => {
  const { instance, issues } = checkScenario(input);
  return instance?.jobs ?? issues;
};

test('what is left out of the planning input never changes what is planned', async () => {
  await fc.assert(
    fc.property(cells, cells, products, (row, change, products) => {
      const before = newScenarioInput({ jobs: [{ key: 1, id: 'A', ...row }], columns, products });
      const after = writeCells(before, new Map([[1, change]]));
      expect(meaningOf(planningInput(before))).toEqual(meaningOf(before));
      expect(meaningOf(withDetailsOf(before, after))).toEqual(meaningOf(before));
      if (onlyDetailsDiffer(before, after))
        expect(planningInput(after)).toEqual(planningInput(before));
      else expect(planningInput(after)).not.toEqual(planningInput(before));
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('a run is described by the scenario as it now is, except for the jobs that have left it', () => {
  const job = (key, id, Customer, quantity) => ({
    key,
    id,
    maxDuration: 1,
    quantity,
    details: { Customer },
  });
  const run = newScenarioInput({ columns, jobs: [job(1, 'A', 'Acme', 1), job(2, 'B', 'Borg', 2)] });
  const now = newScenarioInput({ columns, jobs: [job(1, 'A', 'Apex', 3), job(2, 'C', 'Core', 4)] });
  expect(withDetailsOf(run, now).jobs).toEqual([now.jobs[0], run.jobs[1]]);
});

test('a job that has left the list keeps no cell of a column that has gone too', () => {
  const details = { Customer: 'Acme', Note: 'Fragile' };
  const run = newScenarioInput({
    columns: [...columns, { name: 'Note', shown: false }],
    jobs: [{ key: 1, id: 'A', maxDuration: 1, details }],
  });
  const described = scenarioInputSchema.parse(withDetailsOf(run, newScenarioInput({ columns })));
  expect(described.jobs[0].details).toEqual({ Customer: 'Acme' });
});

test('taking a run’s plan keeps what the last import read', () => {
  const plain = newScenarioInput({ jobs: [{ key: 1, id: 'A', maxDuration: 1 }] });
  const read = (digest) => ({ ...plain, lastImport: { cells: ['due'], jobs: [['A', digest]] } });
  expect(inPlaceOf(read('old'), read('new'))).toEqual(read('new'));
  expect(inPlaceOf(read('old'), plain)).toStrictEqual(plain);
});
