import { computed, shallowReactive, type ComputedRef } from 'vue';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import { withProducts } from '../../src-core/model/job-tables.ts';
import {
  newScenarioInput,
  type Product,
  type ScenarioInput,
} from '../../src-core/model/scenario.ts';
import type { Decisions, ImportMode } from '../../src-core/tables/import/6-merge/merge-jobs.ts';
import { planImport, type ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import type { TextChoices } from '../../src-core/tables/import/remembered-imports.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import type { Sheet, TableFile } from '../../src-core/tables/sheet.ts';
import { useLastShifts } from '../state/scenario/last-shifts-store.ts';

/** A file in the preview, and all that has been chosen about it. */
export interface ImportDraft {
  fileName: string;
  base64: string;
  file: TableFile;
  text: TextChoices;
  choices: ImportChoices;
  mode: ImportMode | 'new';
  keepLocks: boolean;
  decisions: Decisions;
  /** For a scenario that gets its first dates from this file. */
  calendar: Calendar;
  /** Rates that were typed in the preview, and a table of them from another file. */
  rates: Product[];
  rateSheet: Sheet | null;
  /** Whether the choices began as those of an earlier import. */
  isRecalled: boolean;
}

/** The plan, or why the file has none. */
type Outcome = ImportPlan | string;

export function newDraft(
  source: Pick<ImportDraft, 'fileName' | 'base64' | 'file' | 'mode'>,
): ImportDraft {
  const calendar = useLastShifts().suggestCalendar();
  return shallowReactive({
    ...source,
    text: {},
    choices: {},
    keepLocks: true,
    decisions: new Map(),
    calendar,
    rates: [],
    rateSheet: null,
    isRecalled: false,
  });
}

export function outcomeOf(
  draft: () => ImportDraft | null,
  current: () => ScenarioInput,
): ComputedRef<Outcome | null> {
  return computed(() => {
    const chosen = draft();
    if (!chosen) return null;
    const { file, choices, mode, keepLocks, decisions, calendar, rates, rateSheet } = chosen;
    const input = mode === 'new' ? newScenarioInput() : current();
    try {
      return planImport(
        rateSheet ? { ...file, sheets: [rateSheet, ...file.sheets] } : file,
        choices,
        {
          input: rates.length > 0 ? withProducts(input, rates) : input,
          mode: mode === 'new' ? 'replace' : mode,
          keepLocks,
          decisions,
          newCalendar: calendar,
          now: Date.now(),
        },
      );
    } catch (error) {
      if (error instanceof DuelineError) return error.message;
      throw error;
    }
  });
}

/** The file's own dates and numbers outrank what last week's file showed. */
export function withoutContradictions(
  choices: ImportChoices,
  { guessed }: ImportPlan,
): ImportChoices {
  return {
    ...choices,
    decimal: guessed.decimal ? undefined : choices.decimal,
    dateOrder: guessed.dateOrder ? undefined : choices.dateOrder,
  };
}

/** What this file proved is kept too, so that a week with only days up to the 12th asks nothing. */
export function choicesToRemember(choices: ImportChoices, { guessed }: ImportPlan): ImportChoices {
  return {
    ...choices,
    decimal: choices.decimal ?? guessed.decimal ?? undefined,
    dateOrder: choices.dateOrder ?? guessed.dateOrder ?? undefined,
  };
}
