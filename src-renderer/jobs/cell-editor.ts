import type { ICellEditorComp, ICellEditorParams } from 'ag-grid-community';
import { useTypingStore } from '../state/window/typing-store.ts';

export interface EditorOptions {
  text: string;
  label: string;
  maxLength: number;
}

export class CellEditor implements ICellEditorComp {
  private readonly input = document.createElement('input');
  private readonly typing = useTypingStore();

  init({ text, label, maxLength, eventKey, api }: ICellEditorParams & EditorOptions): void {
    const replaces = eventKey?.length === 1 || eventKey === 'Backspace';
    this.input.value = replaces ? eventKey.replace('Backspace', '') : text;
    this.input.className = replaces ? 'cell-editor replacing' : 'cell-editor';
    this.input.maxLength = maxLength;
    this.input.ariaLabel = label;
    this.typing.begin(() => api.stopEditing());
  }

  getGui(): HTMLElement {
    return this.input;
  }

  afterGuiAttached(): void {
    this.input.focus();
    if (!this.input.matches('.replacing')) this.input.select();
  }

  getValue(): string {
    return this.input.value;
  }

  destroy(): void {
    this.typing.end();
  }
}
