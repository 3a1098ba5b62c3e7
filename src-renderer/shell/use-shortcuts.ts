import { onScopeDispose } from 'vue';
import { isCommandId, type CommandId } from '../../src-core/contract/commands.ts';
import { onEvent } from '../bridge/client.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { commandFor } from '../state/window/shortcuts.ts';
import { useTypingStore } from '../state/window/typing-store.ts';

const TEXT_COMMANDS: Partial<Record<CommandId, string>> = {
  'edit.undo': 'undo',
  'edit.redo': 'redo',
  'jobs.delete': 'forwardDelete',
};

/** Runs commands from the keyboard and from the native menu. */
export function useShortcuts(): void {
  const commands = useCommandStore();
  const typing = useTypingStore();
  const isDialogOpen = (): boolean => document.querySelector('.dialog') !== null;

  /** A field whose text is already entered has nothing of its own to undo. */
  function belongsToText(id: CommandId): boolean {
    const selector = id === 'jobs.delete' ? ':read-write' : ':read-write:not([data-entered])';
    const field = document.activeElement?.matches(selector);
    return id in TEXT_COMMANDS && field === true;
  }

  function run(id: CommandId): void {
    if (isDialogOpen()) return;
    typing.finish();
    void commands.run(id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const id = commandFor(event);
    if (!id || belongsToText(id)) return;
    event.preventDefault();
    event.stopPropagation();
    run(id);
  }

  // Captured, because the grid has its own ideas about Enter and Delete.
  window.addEventListener('keydown', onKeyDown, true);
  onScopeDispose(() => window.removeEventListener('keydown', onKeyDown, true));

  onEvent('menu.command', ({ command }) => {
    if (!isCommandId(command)) return;
    // On macOS a text field gets its undo only by way of the menu.
    if (belongsToText(command)) document.execCommand(TEXT_COMMANDS[command] ?? '');
    else run(command);
  });
}
