import { contextBridge, ipcRenderer } from 'electron';
import type { AppEvent, Bridge } from '../../../src-core/contract/api.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

const listeners = new Set<(event: AppEvent) => void>();
// The IPC event itself stays here: it would hand the page `ipcRenderer`.
ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: AppEvent) => {
  for (const listener of listeners) listener(event);
});

contextBridge.exposeInMainWorld('dueline', {
  call: (name, request): Promise<string> => ipcRenderer.invoke(CALL_CHANNEL, name, request),
  subscribe(listener): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
} satisfies Bridge);
