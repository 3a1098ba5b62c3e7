import { onScopeDispose, toValue, type MaybeRefOrGetter } from 'vue';
import type { CommandId } from '../../../src-core/contract/commands.ts';
import { useCommandStore } from './command-store.ts';

/** Gives a menu item and its shortcut their action, for as long as the calling component lives. */
export function useCommand(
  id: CommandId,
  run: () => unknown,
  enabled: MaybeRefOrGetter<boolean> = true,
): void {
  onScopeDispose(useCommandStore().bind({ id, run, enabled: () => toValue(enabled) }));
}
