import { call, onEvent } from './client.ts';
import { fromBase64 } from './deliver.ts';

/** Calls `listener` with each file that the system, or `dueline open FILE`, asks the app to open. */
export function onFileOpened(listener: (file: File) => unknown): () => void {
  async function takeWaitingFiles(): Promise<void> {
    for (;;) {
      const file = await call('session.take-file', {});
      if (!file) return;
      await listener(new File([fromBase64(file.base64)], file.name));
    }
  }

  void takeWaitingFiles();
  return onEvent('session.file-waiting', takeWaitingFiles);
}
