import { Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, MENUS, type CommandId } from '../../../src-core/contract/commands.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
export const CLIPBOARD_ITEMS: Item[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];
/** On macOS these keys reach a text field only by way of the menu. */
const ALWAYS_ENABLED: readonly CommandId[] = ['edit.undo', 'edit.redo', 'jobs.delete'];

/** Returns the function that greys out every command but those named. */
export function installMenu(
  run: (command: CommandId) => void,
): (enabled: readonly string[]) => void {
  const isMac = process.platform === 'darwin';
  const commandItem = (id: CommandId): Item => ({
    id,
    label: COMMANDS[id].label,
    accelerator: COMMANDS[id].shortcut,
    // The page handles the keys. macOS ignores this, and passes on only those that the page has left.
    registerAccelerator: false,
    click: () => run(id),
  });

  const menus = MENUS.map(({ label, groups }): Item => {
    const items = groups.map((group) => group.map(commandItem));
    if (label === 'File') items.push([{ role: isMac ? 'close' : 'quit' }]);
    if (label === 'Edit') items.splice(1, 0, CLIPBOARD_ITEMS);
    if (label === 'View')
      items.push([
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ]);
    return {
      // The ampersand makes Alt and the first letter open the menu.
      label: isMac ? label : `&${label}`,
      submenu: items.flatMap((group) => [SEPARATOR, ...group]).slice(1),
    };
  });
  const menu = Menu.buildFromTemplate(
    isMac ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })] : menus,
  );
  Menu.setApplicationMenu(menu);

  return (enabled) => {
    for (const id of MENUS.flatMap(({ groups }) => groups.flat())) {
      const item = menu.getMenuItemById(id);
      if (item) item.enabled = enabled.includes(id) || ALWAYS_ENABLED.includes(id);
    }
  };
}
