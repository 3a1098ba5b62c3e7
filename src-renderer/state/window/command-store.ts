import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { COMMANDS, type CommandId } from '../../../src-core/contract/commands.ts';
import type { MenuItem } from '../../ui/menu-item.ts';
import { useToasts } from '../../ui/toast-store.ts';
import { describeShortcut } from './shortcuts.ts';

interface Binding {
  id: CommandId;
  run: () => unknown;
  enabled: () => boolean;
}

export const useCommandStore = defineStore('commands', () => {
  const toasts = useToasts();
  const bindings = shallowRef<Binding[]>([]);

  function bind(binding: Binding): () => void {
    bindings.value = [...bindings.value, binding];
    return () => (bindings.value = bindings.value.filter((other) => other !== binding));
  }

  /** Where several components offer a command, the newest that can run it does. */
  function find(id: CommandId): Binding | undefined {
    return bindings.value.findLast((binding) => binding.id === id && binding.enabled());
  }

  function isEnabled(id: CommandId): boolean {
    return find(id) !== undefined;
  }

  async function run(id: CommandId): Promise<void> {
    try {
      await find(id)?.run();
    } catch (error) {
      toasts.error(error);
    }
  }

  function menuItem(id: CommandId): MenuItem {
    const { label, shortcut } = COMMANDS[id];
    return {
      label,
      shortcut: shortcut && describeShortcut(shortcut),
      disabled: !isEnabled(id),
      run: () => run(id),
    };
  }

  return { bind, isEnabled, run, menuItem };
});
