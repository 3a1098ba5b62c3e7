import { onScopeDispose, shallowRef, type Ref } from 'vue';

interface Receivers {
  file(file: File): void;
  /** Rows that were copied from a spreadsheet. */
  rows(text: string): void;
}

/**
 * Takes files dropped on the window, and pastes that nothing else wants. True while a file hovers.
 * Where `isInSetup`, a table that is pasted into a field is taken too.
 */
export function useFileDrop(receive: Receivers, isInSetup: () => boolean): Ref<boolean> {
  const isHovering = shallowRef(false);
  const listening = new AbortController();
  const { signal } = listening;
  const carriesFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;

  function onDragOver(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    isHovering.value = true;
  }

  function onDrop(event: DragEvent): void {
    isHovering.value = false;
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    receive.file(file);
  }

  function onPaste(event: ClipboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.closest('input, textarea');
    if (event.defaultPrevented || document.querySelector('[role=dialog]')) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    const isTable = /[\t;,].*\r?\n./.test(text.slice(0, 20_000));
    if (isTyping && !(isTable && isInSetup())) return;
    if (isTable) {
      event.preventDefault();
      receive.rows(text);
    } else if (event.clipboardData?.files[0]) receive.file(event.clipboardData.files[0]);
  }

  window.addEventListener('dragover', onDragOver, { signal });
  window.addEventListener(
    'dragleave',
    (event) => (isHovering.value &&= event.relatedTarget !== null),
    { signal },
  );
  window.addEventListener('drop', onDrop, { signal });
  window.addEventListener('paste', onPaste, { signal });
  onScopeDispose(() => listening.abort());
  return isHovering;
}
