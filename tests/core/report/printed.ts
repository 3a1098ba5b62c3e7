import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { REPORT_SECTIONS, type ReportRequest } from '../../../src-core/report/report-options.ts';
import { runOf } from '../sample-runs.ts';

export function requestFor(
  input: ScenarioInput,
  overrides: Partial<ReportRequest> = {},
): ReportRequest {
  return {
    scenarioName: 'Furnace',
    run: overrides.run ?? runOf(input),
    paper: 'A4',
    sections: REPORT_SECTIONS,
    locale: 'en-GB',
    ...overrides,
  };
}

export const rowsOf = (html: string) =>
  [...html.matchAll(/<tr.*?<\/tr>/g)].map(([row]) =>
    row.replace(/<\/t[dh]>/g, '|').replace(/<.*?>/g, ''),
  );
