import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import type * as Electron from 'electron';
import { FakeWindow, isPrevented } from './fake-window.ts';

type Handler = Parameters<Electron.IpcMain['handle']>[1];

/** Electron's main-process API, with the rules that its documentation states made into errors. */
export function fakeElectron({ isFirstInstance = true, regionalFormat = 'en-GB' }) {
  const ready = Promise.withResolvers<undefined>();
  const exited = Promise.withResolvers<number>();
  const seen = {
    isReady: false,
    userData: '',
    lock: undefined as { userData: string; data: unknown } | undefined,
    windows: [] as FakeWindow[],
    handlers: new Map<string, Handler>(),
    protocols: new Map<string, (request: Request) => Response | Promise<Response>>(),
    menu: [] as Electron.MenuItemConstructorOptions[],
    /** The arguments of each call to the session. */
    session: {} as Record<string, unknown[]>,
    saveDialogs: [] as Electron.SaveDialogOptions[],
    questions: [] as string[],
  };
  /** What the planner does in the next dialog. */
  const answers = { savePath: '', button: 0 };
  const require = (condition: boolean, message: string) => {
    if (!condition) throw new Error(message);
  };

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    whenReady: () => ready.promise,
    getLocale: () => 'en-US',
    getSystemLocale() {
      require(seen.isReady, 'The system locale is known after ready');
      return regionalFormat;
    },
    setPath(_name, path) {
      require(existsSync(path), 'setPath needs a folder that exists');
      seen.userData = path;
    },
    requestSingleInstanceLock(data) {
      seen.lock = { userData: seen.userData, data: structuredClone(data) };
      return isFirstInstance;
    },
    quit() {
      for (const window of seen.windows.filter((open) => !open.isDestroyed())) window.close();
      if (seen.windows.every((window) => window.isDestroyed()) && !isPrevented(app, 'will-quit'))
        exited.resolve(0);
    },
    exit: (code = 0) => exited.resolve(code),
  } satisfies Partial<Electron.App>);

  const record =
    (name: string) =>
    (...args: unknown[]) =>
      void (seen.session[name] = args);
  const session = {
    ...({
      setSpellCheckerEnabled: record('spellCheck'),
      setSpellCheckerLanguages: record('languages'),
      setPermissionCheckHandler: record('checkPermission'),
      setPermissionRequestHandler: record('requestPermission'),
    } satisfies Partial<Electron.Session>),
    webRequest: { onBeforeRequest: record('beforeRequest') } satisfies Partial<Electron.WebRequest>,
  };

  async function fetch(url: string) {
    const handler = seen.protocols.get(new URL(url).protocol);
    return handler ? handler(new Request(url)) : Response.error();
  }

  const menuItems = () =>
    seen.menu.flatMap(({ submenu }) => (Array.isArray(submenu) ? submenu : []));

  const module = {
    app,
    BrowserWindow: class extends FakeWindow {
      constructor(options: Electron.BrowserWindowConstructorOptions) {
        require(seen.isReady, 'Cannot create BrowserWindow before app is ready');
        super(options, fetch);
        this.contents.on('dialog', () =>
          require(this.isVisible() ||
            !!options.parent, 'This dialog has no window to stay in front of'),
        );
        seen.windows.push(this);
        app.emit('web-contents-created', {}, this.contents);
      }
    },
    protocol: {
      registerSchemesAsPrivileged: () =>
        require(!seen.isReady, 'Schemes are registered before ready'),
      handle(scheme, handler) {
        require(seen.isReady, 'Protocols are handled after ready');
        seen.protocols.set(`${scheme}:`, handler);
      },
    } satisfies Partial<Electron.Protocol>,
    ipcMain: {
      handle: (channel, handler) => void seen.handlers.set(channel, handler),
    } satisfies Partial<Electron.IpcMain>,
    dialog: {
      async showSaveDialog(_window: unknown, options?: Electron.SaveDialogOptions) {
        seen.saveDialogs.push(options ?? {});
        return { canceled: !answers.savePath, filePath: answers.savePath };
      },
      async showMessageBox(_window: unknown, options?: Electron.MessageBoxOptions) {
        seen.questions.push(options?.message ?? '');
        return { response: answers.button, checkboxChecked: false };
      },
      showErrorBox: (title, content) => exited.reject(new Error(`${title}: ${content}`)),
    } satisfies Partial<Electron.Dialog>,
    Menu: {
      buildFromTemplate: (template: Electron.MenuItemConstructorOptions[]) => ({
        template,
        getMenuItemById: (id: string) => menuItems().find((item) => item.id === id) ?? null,
      }),
      setApplicationMenu: ({ template }: { template: typeof seen.menu }) =>
        void (seen.menu = template),
    },
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
    screen: {
      getPrimaryDisplay: () =>
        ({ workAreaSize: { width: 1_600, height: 860 } }) satisfies Partial<Electron.Display>,
    },
  };

  function becomeReady() {
    seen.isReady = true;
    app.emit('session-created', session);
    ready.resolve(undefined);
  }

  return { module, app, seen, answers, fetch, menuItems, becomeReady, exited: exited.promise };
}
