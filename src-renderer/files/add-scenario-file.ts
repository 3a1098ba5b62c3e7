import { countOf } from '../../src-core/format/count-of.ts';
import { call } from '../bridge/client.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';

/** A scenario file leaves nothing to choose, so it needs no preview. The step can be undone. */
export async function addScenarioFile(base64: string): Promise<void> {
  const scenarios = useScenarioStore();
  await scenarios.flush();
  const { id, name, runCount } = await call('files.add-scenario', { base64 });
  await scenarios.openAdded(`Open “${name}”`, id);
  useViewStore().view = runCount > 0 ? 'plan' : 'jobs';
  const runs = runCount > 0 ? ` with ${countOf(runCount, 'run', usePreferences().locale)}` : '';
  useToasts().show(`Added “${name}”${runs}.`);
}
