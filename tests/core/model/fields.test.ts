import { describe, expect, test } from 'vitest';
import { createCellText } from '../../../src-core/edit/cell-text.ts';
import { ALL_FIELDS, FIELDS } from '../../../src-core/model/fields.ts';
import { newScenarioInput, scenarioInputSchema } from '../../../src-core/model/scenario.ts';
import { jobSheets } from '../../../src-core/tables/export/job-sheets.ts';
import { readHeader } from '../../../src-core/tables/import/terms/read-header.ts';

const cellText = createCellText({ locale: 'de-DE', calendar: null });

describe.each(ALL_FIELDS)('%s', (field) => {
  const { kind, column, form = 'cost', prominence } = FIELDS[field];
  const cell = kind === 'text' ? 'Żółć' : kind === 'yes-no' ? true : 2.5;
  const listOf = (cells) => newScenarioInput({ form, jobs: [{ key: 1, id: 'A', ...cells }] });

  test('is typed, stored and exported under a header that the import knows', () => {
    const input = scenarioInputSchema.parse(
      listOf({ [field]: cellText.read(cellText.spell(cell, field), field) }),
    );
    const [header, row] = jobSheets(input)[0].rows;
    expect(row[header.indexOf(column)]).toBe(cell === true ? 'yes' : cell);
    expect(readHeader(column)?.target).toBe(field);
  });

  test('is in an export that does not use it only if it is prominent', () => {
    expect(jobSheets(listOf({}))[0].rows[0].includes(column)).toBe(prominence !== undefined);
  });
});

test('an exported job list begins with the columns of the first release', () => {
  const jobs = [{ key: 1, id: 'A', product: 'Lid', finished: true }];
  expect(jobSheets(newScenarioInput({ jobs }))[0].rows[0].join()).toBe(
    'id,release,due,max_duration,min_duration,speedup_cost,tardiness_cost,earliness_cost,base_cost,min_resource,max_resource,family,locked_start,locked_end,product,finished',
  );
});
