import { useToasts } from '../ui/toast-store.ts';
import { useHistoryStore } from '../state/window/history-store.ts';
import { useCommand } from '../state/window/use-command.ts';

/** Says what was undone, since the change may lie in another view or off the screen. */
export function useUndoCommands(): void {
  const history = useHistoryStore();
  const toasts = useToasts();

  async function announce(verb: string, travelled: Promise<string | null>): Promise<void> {
    const label = await travelled;
    if (label) toasts.show(`${verb}: ${label}`);
  }

  useCommand(
    'edit.undo',
    () => announce('Undone', history.undo()),
    () => history.undoLabel !== null,
  );
  useCommand(
    'edit.redo',
    () => announce('Redone', history.redo()),
    () => history.redoLabel !== null,
  );
}
