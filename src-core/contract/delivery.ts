/** What became of a file or a printout. With `download` and `print`, the renderer has the last step. */
export type Delivery =
  | { kind: 'saved'; name: string }
  | { kind: 'printed' }
  | { kind: 'cancelled' }
  | { kind: 'download'; name: string; base64: string }
  | { kind: 'print'; html: string };
