import { parse } from 'node:path';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { checkCalendar } from '../../../src-core/calendar/check-calendar.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import {
  readScenarioFile,
  type ScenarioFile,
} from '../../../src-core/scenario-file/scenario-file.ts';
import type { ImportPlan } from '../../../src-core/tables/import/plan-import.ts';
import { planUnattendedImport } from '../../../src-core/tables/import/plan-unattended.ts';
import { describeUnknownFamilies } from '../../../src-core/tables/import/setup-tables/describe-families.ts';
import { fitChangeovers } from '../../../src-core/tables/import/setup-tables/fit-changeovers.ts';
import type { TableFile } from '../../../src-core/tables/sheet.ts';
import type { TimeScale } from '../../../src-core/tables/values/time-unit.ts';
import { describeImport, describeRefusal, refusal, refuseIfAny } from './import-messages.ts';
import { aboutFile, readInputFile, STANDARD_INPUT } from './read-input-file.ts';
import { importChoices, type ReadingFlags } from './reading-flags.ts';
import { applyScenarioFlags, type ScenarioFlags } from './scenario-flags.ts';
import { loadTables, tableFiles, type TableFlags } from './table-flags.ts';

export type InputFlags = ReadingFlags & ScenarioFlags & TableFlags;

export interface LoadedScenario extends ScenarioFile {
  /** What was guessed, defaulted or left out. */
  notes: string[];
}

/** Reads a job list or a scenario file, applies the flags, and checks the whole. */
export async function loadScenario(path: string, flags: InputFlags = {}): Promise<LoadedScenario> {
  const content = await aboutFile(path, () => readInputFile(path, flags));
  const filed =
    'scenarioText' in content
      ? await aboutFile(path, async () => readScenarioFile(content.scenarioText))
      : null;
  const settings = applyScenarioFlags(filed?.input ?? newScenarioInput(), flags);
  if (!filed && settings.calendar) refuseIfAny(checkCalendar(settings.calendar));

  const assumed: TimeScale = settings.calendar ?? {
    unit: flags.unit ?? 'hours',
    hoursPerDay: flags.hoursPerDay ?? 24,
  };
  let loaded = await loadTables(settings, assumed, flags);
  if ('table' in content) {
    const planWith = (input: ScenarioInput): Promise<ImportPlan> =>
      aboutFile(path, async () => planJobs(content.table, input, flags));
    let plan = await planWith(loaded.input);
    // In plain numbers the job list may name the unit, and the tables must count in the same.
    if (plan.scale.unit !== assumed.unit && tableFiles(flags).length > 0) {
      loaded = await loadTables(settings, plan.scale, flags);
      plan = await planWith(loaded.input);
    }
    loaded = await aboutFile(path, async () => {
      if (!plan.result) throw refusal(describeRefusal(content.table, plan));
      return {
        input: plan.result.input,
        notes: [...loaded.notes, ...describeImport(content.table, plan)],
      };
    });
  }
  if (filed && flags.changeovers !== undefined && flags.machines === undefined) {
    const { changeovers, machines } = loaded.input;
    const { rules, notes } = fitChangeovers(changeovers.rules, machines);
    loaded = {
      input: { ...loaded.input, changeovers: { ...changeovers, rules } },
      notes: [...loaded.notes, ...notes.map(({ message }) => message)],
    };
  }
  const { input, notes } = loaded;
  return aboutFile(path, async () => {
    if (filed) refuseReadingFlags(flags);
    refuseIdleWeights(input, flags);
    requireInstance(input);
    if (flags.changeovers !== undefined) notes.push(...describeUnknownFamilies(input));
    const fileName =
      path === STANDARD_INPUT ? '' : parse(path).name.trim().slice(0, LIMITS.textLength);
    return { name: filed?.name ?? (fileName || 'Jobs'), input, runs: filed?.runs ?? [], notes };
  });
}

function planJobs(file: TableFile, settings: ScenarioInput, flags: InputFlags): ImportPlan {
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
  return planUnattendedImport(file, choices, {
    input: settings,
    mode: 'replace',
    keepLocks: false,
    newCalendar: null,
  });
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
