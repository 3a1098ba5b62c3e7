import { COMMANDS, isCommandId, type CommandId } from '../../../src-core/contract/commands.ts';

const IS_MAC = navigator.userAgent.includes('Macintosh');

export function describeShortcut(shortcut: string): string {
  return shortcut.replace('CmdOrCtrl', IS_MAC ? '⌘' : 'Ctrl').replace('Alt', IS_MAC ? '⌥' : 'Alt');
}

/** The keys pressed, in the syntax of `CommandInfo.shortcut`. */
export function shortcutOf(event: KeyboardEvent): string {
  // Some layouts need Shift for digits, and others have no Latin letters: there the key's place counts.
  const byPlace = event.code.startsWith('Digit') || /^[^ -~]$/.test(event.key);
  // The key marked “delete” on a Mac reports itself as Backspace.
  const named = IS_MAC && event.key === 'Backspace' ? 'Delete' : event.key;
  const key = byPlace ? event.code.replace(/^(Digit|Key)/, '') : named;
  return [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'CmdOrCtrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
}

export function commandFor(event: KeyboardEvent): CommandId | undefined {
  const shortcut = shortcutOf(event);
  if (shortcut === 'CmdOrCtrl+Y') return 'edit.redo';
  return Object.keys(COMMANDS)
    .filter(isCommandId)
    .find((id) => COMMANDS[id].shortcut === shortcut);
}
