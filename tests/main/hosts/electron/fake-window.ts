import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';

/** Emits an event that can be cancelled, and says whether it was. */
export function isPrevented(emitter: EventEmitter, name: string, ...args: unknown[]) {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...args);
  return prevented;
}

type Contents = Pick<
  Electron.WebContents,
  'send' | 'setWindowOpenHandler' | 'isLoadingMainFrame' | 'print' | 'printToPDF'
>;

export class FakeContents extends EventEmitter implements Contents {
  /** What the preload script knows as `ipcRenderer`. */
  renderer = new EventEmitter();
  onWindowOpen?: Parameters<Contents['setWindowOpenHandler']>[0];
  url = '';
  html = '';
  printOptions?: Electron.WebContentsPrintOptions | Electron.PrintToPDFOptions;

  send(channel: string, ...args: unknown[]) {
    this.renderer.emit(channel, { sender: this.renderer }, ...structuredClone(args));
  }
  setWindowOpenHandler(handler: Parameters<Contents['setWindowOpenHandler']>[0]) {
    this.onWindowOpen = handler;
  }
  isLoadingMainFrame() {
    return this.html === '';
  }
  /** The planner always cancels. */
  print(
    options?: Electron.WebContentsPrintOptions,
    done?: (success: boolean, reason: string) => void,
  ) {
    this.printOptions = options;
    done?.(false, 'Print job canceled');
  }
  async printToPDF(options: Electron.PrintToPDFOptions) {
    this.printOptions = options;
    return Buffer.from(`%PDF ${this.html}`);
  }
}

type Window = Pick<
  Electron.BrowserWindow,
  | 'loadURL'
  | 'setSize'
  | 'getNormalBounds'
  | 'maximize'
  | 'isMaximized'
  | 'isMinimized'
  | 'center'
  | 'show'
  | 'focus'
  | 'close'
  | 'destroy'
  | 'isDestroyed'
>;

export class FakeWindow extends EventEmitter implements Window {
  readonly options: Electron.BrowserWindowConstructorOptions;
  readonly contents = new FakeContents();
  readonly #fetch: (url: string) => Promise<Response>;
  #bounds = { x: 0, y: 0, width: 800, height: 600 };
  #maximised = false;
  #destroyed = false;

  constructor(
    options: Electron.BrowserWindowConstructorOptions,
    fetch: (url: string) => Promise<Response>,
  ) {
    super();
    this.options = options;
    this.#fetch = fetch;
  }

  get webContents() {
    if (this.#destroyed) throw new TypeError('Object has been destroyed');
    return this.contents;
  }

  async loadURL(url: string) {
    const response = await this.#fetch(url);
    if (!response.ok) throw new Error(`Failed to load ${url}`);
    Object.assign(this.contents, { url, html: await response.text() });
  }
  setSize = (width: number, height: number) => void Object.assign(this.#bounds, { width, height });
  getNormalBounds = () => this.#bounds;
  maximize = () => void (this.#maximised = true);
  isMaximized = () => this.#maximised;
  isMinimized = () => false;
  center = () => undefined;
  show = () => undefined;
  focus = () => void this.emit('focus');
  isDestroyed = () => this.#destroyed;
  close() {
    if (!isPrevented(this, 'close')) this.destroy();
  }
  destroy() {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.emit('closed');
  }
}
