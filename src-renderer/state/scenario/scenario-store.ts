import { workingTimeOf } from '../../../src-core/model/machines.ts';
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import type { Scenario, ScenarioSummary } from '../../../src-core/contract/scenarios.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import { changesBetween } from '../../../src-core/edit/input-changes.ts';
import { onlyDetailsDiffer } from '../../../src-core/model/planning-input.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { call, onBeforeClose, onEvent } from '../../bridge/client.ts';
import { useHistoryStore } from '../window/history-store.ts';
import { usePreferences } from '../window/preferences-store.ts';
import { useSelectionStore } from '../window/selection-store.ts';
import { useTypingStore } from '../window/typing-store.ts';
import { useToasts } from '../../ui/toast-store.ts';
import { createAutosave } from './autosave.ts';
import { useLastShifts } from './last-shifts-store.ts';

export const useScenarioStore = defineStore('scenarios', () => {
  const history = useHistoryStore();
  const selection = useSelectionStore();
  const lastShifts = useLastShifts();
  const toasts = useToasts();
  const typing = useTypingStore();
  const lastOpenId = usePreferences().remembered('lastScenario', z.int(), 0);

  const list = shallowRef<ScenarioSummary[]>([]);
  /** Its revision is the one that `input` builds on, whatever another window has saved since. */
  const current = shallowRef<ScenarioSummary | null>(null);
  const input = shallowRef<ScenarioInput>(newScenarioInput());
  const calendar = computed(() => input.value.calendar);
  const machines = computed(() => input.value.machines);
  const workingTime = computed(() =>
    workingTimeOf({ calendar: calendar.value, machines: machines.value }),
  );
  const checked = computed(() => checkScenario(input.value, () => workingTime.value));
  /** The input that `current` sums up. */
  const savedInput = shallowRef(input.value);
  /** Each scenario's input as this window last knew it, to notice changes from elsewhere. */
  const knownHashes = new Map<number, string>();
  let latestOpening = 0;

  const autosave = createAutosave(async () => {
    if (!current.value) return;
    const { id, revision } = current.value;
    const inputHash = knownHashes.get(id) ?? '';
    const sent = input.value;
    const changes = changesBetween(savedInput.value, sent);
    const amended = await call('scenarios.amend', { id, inputHash, changes });
    // Only the whole input tells a save whose answer was lost from a conflict with another window.
    adopt(amended ?? (await call('scenarios.save', { id, revision, input: sent })));
    savedInput.value = sent;
  });
  const isPlanUnsaved = computed(
    () => autosave.isPending.value && !onlyDetailsDiffer(savedInput.value, input.value),
  );

  function flush(): Promise<void> {
    typing.finish();
    return autosave.flush();
  }

  /** The open scenario's input as it was last stored, if it has this hash. */
  function storedInput(hash: string): ScenarioInput | undefined {
    return current.value && knownHashes.get(current.value.id) === hash
      ? savedInput.value
      : undefined;
  }

  function adopt(summary: ScenarioSummary): void {
    current.value = summary;
    knownHashes.set(summary.id, summary.inputHash);
    updateList(summary);
  }

  function updateList(summary: ScenarioSummary): void {
    const others = list.value.filter(({ id }) => id !== summary.id);
    list.value = (summary.deletedAt ? others : [...others, summary]).sort((a, b) => b.id - a.id);
  }

  function show({ input: stored, ...summary }: Scenario): void {
    if (knownHashes.get(summary.id) !== summary.inputHash) history.forgetEdits(summary.id);
    if (summary.id !== current.value?.id) selection.jobKey = null;
    input.value = stored;
    savedInput.value = stored;
    adopt(summary);
    lastOpenId.value = summary.id;
  }

  /** Gives up the unsaved edits, and shows a stored scenario in their place. */
  function abandonFor(scenario: Scenario): void {
    autosave.discard();
    show(scenario);
  }

  /** Fails, and leaves the work on screen, where the scenario being left cannot be saved. */
  async function open(id: number): Promise<void> {
    const opening = ++latestOpening;
    await flush();
    const scenario = await call('scenarios.get', { id });
    const editedMeanwhile = autosave.isPending.value && id === current.value?.id;
    await flush();
    if (opening === latestOpening && !editedMeanwhile) show(scenario);
  }

  async function openAny(preferredId?: number): Promise<void> {
    const next = list.value.find(({ id }) => id === preferredId) ?? list.value.at(0);
    if (next) return open(next.id);
    current.value = null;
    input.value = newScenarioInput();
  }

  async function load(): Promise<void> {
    list.value = (await call('scenarios.list', { deleted: false })).sort((a, b) => b.id - a.id);
    await openAny(lastOpenId.value);
  }

  function replaceInput(next: ScenarioInput): void {
    if (next.calendar && next.calendar.shifts !== calendar.value?.shifts)
      lastShifts.remember(next.calendar);
    input.value = next;
    autosave.schedule();
  }

  function edit(label: string, next: ScenarioInput): void {
    const previous = input.value;
    if (!current.value || next === previous) return;
    replaceInput(next);
    recordEdit(label, previous);
  }

  /** Makes the change from `previous` to the present input undoable. */
  function recordEdit(label: string, previous: ScenarioInput): void {
    if (!current.value) return;
    const { id } = current.value;
    const next = input.value;
    history.record({
      label,
      edits: id,
      undo: () => goBack(id, previous),
      redo: () => goBack(id, next),
    });
  }

  async function goBack(id: number, earlier: ScenarioInput): Promise<void> {
    const known = knownHashes.get(id);
    if (current.value?.id !== id) await open(id);
    if (current.value?.id !== id || current.value.inputHash !== known) {
      throw new DuelineError('conflict', 'That scenario has since been changed elsewhere.');
    }
    replaceInput(earlier);
  }

  async function moveToBin(id: number): Promise<void> {
    await flush();
    await call('scenarios.delete', { id });
    list.value = list.value.filter((scenario) => scenario.id !== id);
    if (current.value?.id === id) await openAny();
  }

  async function takeFromBin(id: number): Promise<void> {
    updateList(await call('scenarios.recover', { id }));
    await open(id);
  }

  /** Opens a scenario that has just been stored. Undo deletes it. */
  async function openAdded(label: string, id: number): Promise<void> {
    await open(id);
    history.record({ label, undo: () => moveToBin(id), redo: () => takeFromBin(id) });
  }

  async function create(name: string, initial: ScenarioInput): Promise<void> {
    await flush();
    const { id } = await call('scenarios.create', { name, input: initial });
    await openAdded(`Add “${name}”`, id);
  }

  /** Follows a change to any scenario, made in this window or another. */
  function takeNote(summary: ScenarioSummary): void {
    updateList(summary);
    if (summary.id !== current.value?.id || summary.revision < current.value.revision) return;
    if (summary.revision === current.value.revision && !summary.deletedAt) current.value = summary;
    // With an edit pending, this is our own save, or that save will report the conflict.
    else if (!autosave.isPending.value) openAny(summary.id).catch(toasts.error);
  }

  onBeforeClose(flush);
  onEvent('scenarios.changed', takeNote);

  return {
    list,
    current,
    input,
    checked,
    isUnsaved: autosave.isPending,
    isPlanUnsaved,
    saveError: autosave.error,
    flush,
    storedInput,
    abandonFor,
    load,
    open,
    edit,
    recordEdit,
    create,
    openAdded,
    moveToBin,
    takeFromBin,
    takeNote,
  };
});
