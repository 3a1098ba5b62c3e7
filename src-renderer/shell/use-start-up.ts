import { ref, type Ref } from 'vue';
import { toErrorData } from '../../src-core/base/errors.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';

interface StartUp {
  isReady: Ref<boolean>;
  failure: Ref<string | null>;
  retry: () => Promise<void>;
}

export function useStartUp(): StartUp {
  const preferences = usePreferences();
  const scenarios = useScenarioStore();
  const isReady = ref(false);
  const failure = ref<string | null>(null);

  async function start(): Promise<void> {
    failure.value = null;
    try {
      await preferences.load();
      await scenarios.load();
      isReady.value = true;
    } catch (error) {
      failure.value = toErrorData(error).message;
    }
  }

  void start();
  return { isReady, failure, retry: start };
}
