import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { DuelineError, toErrorData } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import { unusedName } from '../../src-core/edit/unused-name.ts';
import {
  recallImport,
  rememberedImportsSchema,
  rememberImport,
  type TextChoices,
} from '../../src-core/tables/import/remembered-imports.ts';
import { isRateFile } from '../../src-core/tables/import/setup-tables/read-rates.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import { call } from '../bridge/client.ts';
import { useLastShifts } from '../state/scenario/last-shifts-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { addScenarioFile } from './add-scenario-file.ts';
import { toBase64 } from './file-bytes.ts';
import {
  choicesToRemember,
  newDraft,
  outcomeOf,
  withoutContradictions,
  type ImportDraft,
} from './import-draft.ts';
import { describeResult } from './result-words.ts';
import { tableKindOf, useTableImportStore, type TableKind } from './table-import-store.ts';

const PASTED = 'Pasted jobs';

/** The file that is being imported, from the moment it is chosen until it is in a scenario. */
export const useImportStore = defineStore('import', () => {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const views = useViewStore();
  const toasts = useToasts();
  const tables = useTableImportStore();
  const remembered = preferences.remembered('imports', rememberedImportsSchema, []);

  const reading = shallowRef<File | null>(null);
  const draft = shallowRef<ImportDraft | null>(null);
  const outcome = outcomeOf(
    () => draft.value,
    () => scenarios.input,
  );
  const plan = computed(() => (typeof outcome.value === 'string' ? null : outcome.value));

  /** Unless the planner has asked for one kind of table, the file's content says what it is. */
  async function openFile(
    source: File,
    mode: ImportDraft['mode'] = 'new',
    asked?: TableKind,
  ): Promise<void> {
    reading.value = source;
    try {
      const base64 = await toBase64(source);
      const file = await call('files.read', { base64, locale: preferences.locale });
      if (reading.value !== source) return;
      draft.value = null;
      if (file === 'scenario-file') return await addScenarioFile(base64);
      const kind = asked ?? tableKindOf(file, source.name === PASTED && views.view === 'setup');
      if (kind)
        return tables.open(kind, file, source.name === PASTED ? `pasted ${kind}` : source.name);
      const isEmpty = scenarios.current !== null && scenarios.input.jobs.length === 0;
      await startDraft(
        newDraft({ fileName: source.name, base64, file, mode: isEmpty ? 'add' : mode }),
      );
    } catch (cause) {
      const { code, message } = toErrorData(cause);
      if (reading.value === source)
        throw new DuelineError(code, `${source.name}: ${message}`, { cause });
    } finally {
      if (reading.value === source) reading.value = null;
    }
  }

  function openText(text: string): Promise<void> {
    return openFile(new File([text], PASTED), scenarios.current ? 'add' : 'new');
  }

  async function startDraft(started: ImportDraft): Promise<void> {
    const earlier = recallImport(remembered.value, started.file);
    draft.value = started;
    if (earlier) {
      started.choices = earlier.choices;
      started.isRecalled = Object.values({ ...earlier.choices, ...earlier.text }).some(
        (choice) => choice !== undefined,
      );
      if (earlier.scenarioId === scenarios.current?.id) started.mode = earlier.mode;
      if (plan.value) started.choices = withoutContradictions(earlier.choices, plan.value);
      const encoding = started.file.text?.encodingIsCertain ? undefined : earlier.text.encoding;
      if (encoding) await reread({ encoding });
    }
    // Our own exports name their scenario's unit, and come back in it.
    const duration =
      plan.value?.mapping.get('maxDuration') ?? plan.value?.mapping.get('baseDuration');
    if (duration?.isStandard && duration.unit && duration.unit !== 'seconds') {
      started.calendar = { ...started.calendar, unit: duration.unit };
    }
  }

  async function reread(choices: TextChoices): Promise<void> {
    const open = draft.value;
    if (!open) return;
    const text = { ...open.text, ...choices };
    const file = await call('files.read', {
      base64: open.base64,
      locale: preferences.locale,
      ...text,
    });
    if (file !== 'scenario-file') Object.assign(open, { file, text });
  }

  /** The table joins the draft as one more sheet, where the importer looks for rates anyway. */
  async function addRates(source: File): Promise<void> {
    const open = draft.value;
    const rates = await call('files.read', {
      base64: await toBase64(source),
      locale: preferences.locale,
    });
    const sheet =
      rates !== 'scenario-file' &&
      rates.sheets.find((each) => isRateFile({ ...rates, sheets: [each] }));
    if (!sheet) {
      throw new DuelineError(
        'bad-input',
        `${source.name}: No table of products with their rates was found.`,
      );
    }
    if (open) open.rateSheet = { ...sheet, name: source.name };
  }

  function change(part: Partial<ImportDraft>): void {
    if (draft.value) Object.assign(draft.value, part);
  }

  function choose(choices: ImportChoices): void {
    change({ choices: { ...draft.value?.choices, ...choices } });
  }

  async function startAfresh(): Promise<void> {
    if (!draft.value) return;
    change({ choices: {}, isRecalled: false });
    if (draft.value.text.encoding || draft.value.text.separator)
      await reread({ encoding: undefined, separator: undefined });
  }

  async function finish(): Promise<void> {
    const [open, planned] = [draft.value, plan.value];
    if (!open || !planned?.result) return;
    const { input } = planned.result;
    if (open.mode === 'new') await scenarios.create(nameAfter(open.fileName), input);
    else scenarios.edit(`Import ${open.fileName}`, input);
    if (input.calendar) useLastShifts().remember(input.calendar);
    close();
    remembered.value = rememberImport(remembered.value, planned.table, {
      choices: choicesToRemember(open.choices, planned),
      text: open.text,
      scenarioId: scenarios.current?.id ?? 0,
      mode: open.mode === 'new' ? 'update' : open.mode,
    });
    views.view = 'jobs';
    toasts.show(`Imported: ${describeResult(planned.result, preferences.locale)}.`);
  }

  function nameAfter(fileName: string): string {
    const name =
      fileName
        .replace(/\.\w{2,7}$/, '')
        .trim()
        .slice(0, LIMITS.textLength) || 'Imported jobs';
    return unusedName(name, new Set(scenarios.list.map((scenario) => scenario.name)));
  }

  function close(): void {
    reading.value = null;
    draft.value = null;
  }

  return {
    reading,
    draft,
    outcome,
    plan,
    openFile,
    openText,
    reread,
    addRates,
    change,
    choose,
    startAfresh,
    finish,
    close,
  };
});
