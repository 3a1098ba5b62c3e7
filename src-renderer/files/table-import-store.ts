import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { DuelineError } from '../../src-core/base/errors.ts';
import { rulesFor } from '../../src-core/edit/changeover-rules.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { COMPLETE_HEADER } from '../../src-core/tables/import/1-find-table/find-table.ts';
import { jobHeaderScore } from '../../src-core/tables/import/1-find-table/job-header-score.ts';
import type { ChangeoverChoices } from '../../src-core/tables/import/setup-tables/changeover-cells.ts';
import {
  isMachineFile,
  type MachinePart,
} from '../../src-core/tables/import/setup-tables/machine-headers.ts';
import {
  isChangeoverFile,
  readChangeovers,
} from '../../src-core/tables/import/setup-tables/read-changeovers.ts';
import { readMachines } from '../../src-core/tables/import/setup-tables/read-machines.ts';
import {
  isRateFile,
  readRates,
  type RatePart,
} from '../../src-core/tables/import/setup-tables/read-rates.ts';
import type { SetupChoices } from '../../src-core/tables/import/setup-tables/setup-table.ts';
import { cellText, type TableFile } from '../../src-core/tables/sheet.ts';
import { ANY_SCALE, type TimeScale } from '../../src-core/tables/values/time-unit.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { applyTable, forScenario, type ReadTable } from './apply-table.ts';

export type TableKind = 'machines' | 'changeovers' | 'rates';
export type TableChoices = ChangeoverChoices &
  SetupChoices<RatePart> &
  SetupChoices<MachinePart> & {
    /** The one machine that a table of changeovers is for. */ machine?: string;
  };

export interface TableDraft {
  kind: TableKind;
  name: string;
  file: TableFile;
  choices: TableChoices;
}

/** A table pasted into Setup is one of changeovers, unless it shows itself to be something else. */
export function tableKindOf(file: TableFile, isPastedIntoSetup: boolean): TableKind | null {
  if (isChangeoverFile(file)) return 'changeovers';
  if (isMachineFile(file)) return 'machines';
  if (isRateFile(file)) return 'rates';
  const looksLikeJobs = (): boolean =>
    jobHeaderScore({})((file.sheets[0].rows[0] ?? []).map(cellText)) >= COMPLETE_HEADER;
  return isPastedIntoSetup && !looksLikeJobs() ? 'changeovers' : null;
}

/** A table of machines, changeovers or rates, from its preview until it is in the open scenario. */
export const useTableImportStore = defineStore('table-import', () => {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const draft = shallowRef<TableDraft | null>(null);

  const scale = computed((): TimeScale => scenarios.input.calendar ?? ANY_SCALE);
  const read = computed((): ReadTable | string | null => {
    if (!draft.value) return null;
    const { kind, file, choices } = draft.value;
    try {
      const { input } = scenarios;
      if (kind === 'rates') return readRates(file, scale.value, choices);
      if (kind === 'machines')
        return readMachines(file, scale.value, input.calendar ? 'dates' : 'numbers', choices);
      const rules = [
        ...rulesFor(input.changeovers),
        ...(choices.machine ? rulesFor(input.changeovers, choices.machine) : []),
      ];
      // A grid of costs takes its times from what applies there now.
      const applying = new Map(
        rules.map(({ from, to, time, cost }) => [
          JSON.stringify([from, to]),
          { from, to, time, ...(cost !== undefined && { cost }) },
        ]),
      );
      const existing = { ...input.changeovers, rules: [...applying.values()] };
      return forScenario(
        readChangeovers(file, scale.value, choices, existing),
        input,
        choices.machine,
      );
    } catch (error) {
      if (error instanceof DuelineError) return error.message;
      throw error;
    }
  });

  function open(kind: TableKind, file: TableFile, name: string): void {
    if (!scenarios.current)
      throw new DuelineError('bad-input', `This is a table of ${kind}. Open its scenario first.`);
    draft.value = { kind, name, file, choices: {} };
  }

  function choose(choices: TableChoices): void {
    if (draft.value)
      draft.value = { ...draft.value, choices: { ...draft.value.choices, ...choices } };
  }

  function finish(): void {
    const [table, { input }] = [read.value, scenarios];
    if (!draft.value || !table || typeof table === 'string' || table.problems.length > 0) return;
    const { edited, count, noun } = applyTable(input, table);
    const size = countOf(count, noun, preferences.locale);
    scenarios.edit(`Import ${draft.value.name}`, edited);
    useViewStore().view = 'setup';
    useToasts().show(`Imported ${noun === 'machine' ? size : `${draft.value.kind} for ${size}`}.`);
    draft.value = null;
  }

  return { draft, scale, read, open, choose, finish };
});
