import type { Sample } from '../../resources/samples/sample.ts';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import { unusedName } from '../../src-core/edit/unused-name.ts';
import { call } from '../bridge/client.ts';
import { useHistoryStore } from '../state/window/history-store.ts';
import { systemZone, today } from '../state/window/today.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

export async function renameScenario(
  { id, name }: ScenarioSummary,
  newName: string,
): Promise<void> {
  const rename = async (to: string): Promise<void> =>
    useScenarioStore().takeNote(await call('scenarios.rename', { id, name: to }));
  await rename(newName);
  useHistoryStore().record({
    label: `Rename “${name}”`,
    undo: () => rename(name),
    redo: () => rename(newName),
  });
}

export async function duplicateScenario({ id, name }: ScenarioSummary): Promise<void> {
  const scenarios = useScenarioStore();
  await scenarios.flush();
  const copy = await call('scenarios.duplicate', { id });
  await scenarios.openAdded(`Duplicate “${name}”`, copy.id);
}

export async function deleteScenario({ id, name }: ScenarioSummary): Promise<void> {
  const { moveToBin, takeFromBin } = useScenarioStore();
  const history = useHistoryStore();
  const label = `Delete “${name}”`;
  await moveToBin(id);
  history.record({ label, undo: () => takeFromBin(id), redo: () => moveToBin(id) });
  useToasts().show(`“${name}” was deleted.`, {
    label: 'Bring it back',
    run: () => (history.undoLabel === label ? history.undo() : recoverScenario(id, name)),
  });
}

export async function recoverScenario(id: number, name: string): Promise<void> {
  await call('scenarios.recover', { id });
  await useScenarioStore().openAdded(`Recover “${name}”`, id);
}

export function unusedScenarioName(wanted: string): string {
  return unusedName(wanted, new Set(useScenarioStore().list.map(({ name }) => name)));
}

export async function openSample(sample: Sample): Promise<void> {
  const input = sample.create(today(), systemZone());
  await useScenarioStore().create(unusedScenarioName(sample.name), input);
  useViewStore().view = 'plan';
  await useRunStore().optimise();
}
