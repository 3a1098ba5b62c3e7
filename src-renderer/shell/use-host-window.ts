import { computed, watch } from 'vue';
import { COMMANDS, isCommandId } from '../../src-core/contract/commands.ts';
import { WINDOW_SIZE_KEY } from '../../src-core/contract/window-size.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { call } from '../bridge/client.ts';

const RESIZE_PAUSE_MS = 500;

/** Tells the host what only the page knows about its window. */
export function useHostWindow(): void {
  if (window.dueline) reportEnabledCommands();
  else rememberWindowSize();
}

function reportEnabledCommands(): void {
  const commands = useCommandStore();
  const enabled = computed(() =>
    Object.keys(COMMANDS).filter(isCommandId).filter(commands.isEnabled),
  );
  watch(
    () => enabled.value.join(),
    () => call('session.enable-commands', { commands: enabled.value }),
    { immediate: true },
  );
}

function rememberWindowSize(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  window.addEventListener('resize', () => {
    const value = { width: outerWidth, height: outerHeight };
    clearTimeout(timer);
    timer = setTimeout(
      () => call('preferences.set', { key: WINDOW_SIZE_KEY, value }).catch(console.warn),
      RESIZE_PAUSE_MS,
    );
  });
}
