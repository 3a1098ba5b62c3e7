import { parse } from 'node:path';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { checkCalendar } from '../../../src-core/calendar/check-calendar.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import {
  newScenarioInput,
  type ChangeoverRule,
  type ScenarioInput,
} from '../../../src-core/model/scenario.ts';
import {
  readScenarioFile,
  type ScenarioFile,
} from '../../../src-core/scenario-file/scenario-file.ts';
import { describePlace, listColumns } from '../../../src-core/tables/import/1-find-table/table.ts';
import { readChangeovers } from '../../../src-core/tables/import/changeovers/read-changeovers.ts';
import { planImport, type ImportPlan } from '../../../src-core/tables/import/plan-import.ts';
import { listSome, quote } from '../../../src-core/tables/import/terms/findings.ts';
import { TARGETS } from '../../../src-core/tables/import/terms/targets.ts';
import type { TableFile } from '../../../src-core/tables/sheet.ts';
import { foldText } from '../../../src-core/tables/values/plain-text.ts';
import type { TimeScale } from '../../../src-core/tables/values/time-unit.ts';
import { aboutFile, readInputFile, STANDARD_INPUT } from './read-input-file.ts';
import { importChoices, withAdvice, type ReadingFlags } from './reading-flags.ts';
import { applyScenarioFlags, type ScenarioFlags } from './scenario-flags.ts';

export type InputFlags = ReadingFlags & ScenarioFlags;

export interface LoadedScenario extends ScenarioFile {
  /** What was guessed, defaulted or left out. */
  notes: string[];
}

const LINES_LISTED = 20;

/** Reads a job list or a scenario file, applies the flags, and checks the whole. */
export async function loadScenario(path: string, flags: InputFlags = {}): Promise<LoadedScenario> {
  const content = await aboutFile(path, () => readInputFile(path, flags));
  const filed =
    'scenarioText' in content
      ? await aboutFile(path, async () => readScenarioFile(content.scenarioText))
      : null;
  const settings = applyScenarioFlags(filed?.input ?? newScenarioInput(), flags);
  if (!filed && settings.calendar) refuseIfAny(checkCalendar(settings.calendar));

  const notes: string[] = [];
  const { changeovers } = flags;
  if (changeovers !== undefined) {
    const scale = settings.calendar ?? {
      unit: flags.unit ?? 'hours',
      hoursPerDay: flags.hoursPerDay ?? 24,
    };
    settings.changeovers.rules = await aboutFile(changeovers, () =>
      loadChangeovers(changeovers, scale, flags, notes),
    );
  }
  return aboutFile(path, async () => {
    if (filed) refuseReadingFlags(flags);
    const input = 'table' in content ? importJobs(content.table, settings, flags, notes) : settings;
    refuseIdleWeights(input, flags);
    requireInstance(input);
    if (changeovers !== undefined) notes.push(...describeUnknownFamilies(input));
    const fileName =
      path === STANDARD_INPUT ? '' : parse(path).name.trim().slice(0, LIMITS.textLength);
    return { name: filed?.name ?? (fileName || 'Jobs'), input, runs: filed?.runs ?? [], notes };
  });
}

function importJobs(
  file: TableFile,
  settings: ScenarioInput,
  flags: InputFlags,
  notes: string[],
): ScenarioInput {
  const timesOfStart =
    flags.start === undefined ? undefined : settings.calendar ? 'dates' : 'numbers';
  if (flags.times && timesOfStart && flags.times !== timesOfStart) {
    refuseIfAny([`--times ${flags.times} does not go with --start ${flags.start}.`]);
  }
  const choices = {
    ...importChoices(flags),
    times: flags.times ?? timesOfStart,
    plainUnit: flags.unit,
    hoursPerDay: flags.hoursPerDay,
  };
  const plan = planImport(file, choices, {
    input: settings,
    mode: 'replace',
    keepLocks: false,
    newCalendar: null,
  });
  if (!plan.result) throw refusal(describeRefusal(plan));
  notes.push(
    ...describeEncoding(file),
    ...plan.notes.map(withAdvice),
    ...describeBadCells(plan).slice(0, LINES_LISTED),
  );
  return plan.result.input;
}

function describeRefusal(plan: ImportPlan): string[] {
  if (plan.problems.length === 0) return describeBadCells(plan);
  const lacksColumn = plan.problems.some(({ choice }) => choice === 'columns');
  const { table } = plan;
  const header =
    table.headerRow === 0
      ? 'No header was found.'
      : `${describePlace(table, table.headerRow)} was taken as the header.`;
  return [
    ...plan.problems.map(withAdvice),
    ...(lacksColumn ? [`${header} ${listColumns(table)}`] : []),
  ];
}

function describeBadCells({ badCells, table, mapping }: ImportPlan): string[] {
  return badCells.map(({ row, target, message }) => {
    const column = target && (mapping.get(target)?.name ?? TARGETS[target].column);
    return `${describePlace(table, row, column)}: ${message}`;
  });
}

function describeEncoding({ text }: TableFile): string[] {
  if (!text || text.encodingIsCertain) return [];
  return [
    `The file does not name its encoding, and was read as ${text.encoding}. Use --encoding NAME for another.`,
  ];
}

async function loadChangeovers(
  path: string,
  scale: TimeScale,
  flags: InputFlags,
  notes: string[],
): Promise<ChangeoverRule[]> {
  const content = await readInputFile(path, {});
  if ('scenarioText' in content)
    return readScenarioFile(content.scenarioText).input.changeovers.rules;
  const read = readChangeovers(content.table, scale, flags);
  refuseIfAny(read.problems.map(withAdvice));
  notes.push(...read.notes.map(({ message }) => `${path}: ${message}`));
  return read.rules;
}

/** A family spelled another way in the two files would change over for free, unnoticed. */
function describeUnknownFamilies({ jobs, changeovers }: ScenarioInput): string[] {
  const listed = new Set(changeovers.rules.flatMap(({ from, to }) => [from, to]));
  const families = new Set(jobs.flatMap(({ family }) => family || []));
  if (families.size === 0) return ['No job has a family, so there are no changeovers.'];
  const unlisted = [...families].filter((family) => !listed.has(family));
  const folded = new Set([...families].map(foldText));
  const misspelled = [...listed].filter(
    (name) => !families.has(name) && folded.has(foldText(name)),
  );
  const notes: string[] = [];
  if (unlisted.length > 0) {
    notes.push(`The changeover table does not mention ${listSome(unlisted.map(quote), 10)}.`);
  }
  if (misspelled.length > 0) {
    notes.push(
      `The changeover table has ${listSome(misspelled.map(quote), 10)}, which the jobs spell another way, so those rows do not apply.`,
    );
  }
  return notes;
}

function refuseReadingFlags(flags: InputFlags): void {
  const choices = Object.entries(importChoices(flags));
  if (choices.some(([name, value]) => value !== undefined && name !== 'decimal')) {
    throw refusal([
      'This is a scenario file, so flags that read a table, such as --map and --where, do not apply.',
    ]);
  }
}

function refuseIdleWeights({ form }: ScenarioInput, flags: InputFlags): void {
  const weight = flags.resourceWeight ?? flags.tardinessWeight ?? flags.earlinessWeight;
  if (form === 'cost' && weight !== undefined) {
    throw refusal([
      'The jobs are in the cost form. The resource, tardiness and earliness weights apply to the resource form only.',
    ]);
  }
}

function refuseIfAny(lines: string[]): void {
  if (lines.length > 0) throw refusal(lines);
}

function refusal(lines: string[]): DuelineError {
  const more = lines.length > LINES_LISTED ? [`…and ${lines.length - LINES_LISTED} more.`] : [];
  return new DuelineError('bad-input', [...lines.slice(0, LINES_LISTED), ...more].join('\n'));
}
