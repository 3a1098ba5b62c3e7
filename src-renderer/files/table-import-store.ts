import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { DuelineError } from '../../src-core/base/errors.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { withProducts } from '../../src-core/model/job-tables.ts';
import { COMPLETE_HEADER } from '../../src-core/tables/import/1-find-table/find-table.ts';
import { jobHeaderScore } from '../../src-core/tables/import/1-find-table/job-header-score.ts';
import type {
  ChangeoverChoices,
  ChangeoverTable,
} from '../../src-core/tables/import/setup-tables/changeover-cells.ts';
import {
  isChangeoverFile,
  readChangeovers,
} from '../../src-core/tables/import/setup-tables/read-changeovers.ts';
import {
  isRateFile,
  readRates,
  type RatePart,
  type RateTable,
} from '../../src-core/tables/import/setup-tables/read-rates.ts';
import type { SetupChoices } from '../../src-core/tables/import/setup-tables/setup-table.ts';
import { withChangeovers } from '../../src-core/tables/import/setup-tables/with-changeovers.ts';
import { cellText, type TableFile } from '../../src-core/tables/sheet.ts';
import { ANY_SCALE, type TimeScale } from '../../src-core/tables/values/time-unit.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';

export type TableKind = 'changeovers' | 'rates';
export type TableChoices = ChangeoverChoices & SetupChoices<RatePart>;

export interface TableDraft {
  kind: TableKind;
  name: string;
  file: TableFile;
  choices: TableChoices;
}

/** A table pasted into Setup is one of changeovers, unless it shows itself to be something else. */
export function tableKindOf(file: TableFile, isPastedIntoSetup: boolean): TableKind | null {
  if (isChangeoverFile(file)) return 'changeovers';
  if (isRateFile(file)) return 'rates';
  const looksLikeJobs = (): boolean =>
    jobHeaderScore({})((file.sheets[0].rows[0] ?? []).map(cellText)) >= COMPLETE_HEADER;
  return isPastedIntoSetup && !looksLikeJobs() ? 'changeovers' : null;
}

/** A table of changeovers or rates, from its preview until it is in the open scenario. */
export const useTableImportStore = defineStore('table-import', () => {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const draft = shallowRef<TableDraft | null>(null);

  const scale = computed((): TimeScale => scenarios.input.calendar ?? ANY_SCALE);
  const read = computed((): ChangeoverTable | RateTable | string | null => {
    if (!draft.value) return null;
    const { kind, file, choices } = draft.value;
    try {
      return kind === 'rates'
        ? readRates(file, scale.value, choices)
        : readChangeovers(file, scale.value, choices, scenarios.input.changeovers);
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
    const [edited, size] =
      'rules' in table
        ? [
            withChangeovers(input, table.rules).input,
            countOf(table.rules.length, 'pair', preferences.locale),
          ]
        : [
            withProducts(input, table.products),
            countOf(table.products.length, 'product', preferences.locale),
          ];
    scenarios.edit(`Import ${draft.value.name}`, edited);
    useViewStore().view = 'setup';
    useToasts().show(`Imported ${draft.value.kind} for ${size}.`);
    draft.value = null;
  }

  return { draft, scale, read, open, choose, finish };
});
