import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';

export const FIXTURES = join(import.meta.dirname, '../../fixtures/instances');

export function readRows<Row>(file: string) {
  const transformHeader = (name: string) =>
    name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Papa.parse<Row>(readFileSync(file, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
    transformHeader,
  }).data;
}

export interface KnownValues {
  instance: string;
  given: number;
  paper: number;
  paperBound: number;
  best: number;
}

/** The instances that a folder's values.csv lists, each with its row. */
export function knownInstances<Values extends { instance: string } = KnownValues>(folder: string) {
  return readRows<Values>(join(folder, 'values.csv')).map((values) => {
    const jobs = readRows<{ id: string }>(join(folder, `${values.instance}.csv`)).map(
      (row, key) => ({ key, ...row }),
    );
    return { ...values, input: newScenarioInput({ jobs }) };
  });
}
