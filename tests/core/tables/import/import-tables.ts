import { defaultCalendar } from '../../../../src-core/edit/default-calendar.ts';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import { planImport } from '../../../../src-core/tables/import/plan-import.ts';

export const CALENDAR = { ...defaultCalendar(0, 'Europe/Warsaw'), start: '2027-03-26T06:00' };

/** Lines of cells, as a text file with that separator gives them. */
export function textFile(text, separator: ',' | ';' = ';') {
  const rows = text.split('\n').map((line) => line.split(separator).map((cell) => cell.trim()));
  return {
    sheets: [{ name: '', rows }],
    text: { encoding: 'utf-8', encodingIsCertain: true, separator },
  };
}

export function plan(file, choices = {}, destination = {}) {
  return planImport(typeof file === 'string' ? textFile(file) : file, choices, {
    input: newScenarioInput(),
    mode: 'replace',
    keepLocks: true,
    newCalendar: CALENDAR,
    ...destination,
  });
}

/** The imported jobs without their keys. Throws with the findings where there are none. */
export function jobsOf({ result, problems, badCells }) {
  if (!result) throw new Error(JSON.stringify([...problems, ...badCells]));
  return result.input.jobs.map((job) => ({ ...job, key: undefined }));
}

export const said = (findings) => findings.map(({ message }) => message).join('\n');
