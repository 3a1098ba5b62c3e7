import type { Delivery } from '../../src-core/contract/delivery.ts';

/** Takes the last step with a file or a printout. False where the planner cancelled. */
export async function receiveFile(delivery: Delivery): Promise<boolean> {
  if (delivery.kind === 'download') download(delivery.name, fromBase64(delivery.base64));
  if (delivery.kind === 'print') await printHtml(delivery.html);
  return delivery.kind !== 'cancelled';
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function printHtml(html: string): Promise<void> {
  // The last printout's frame stays until now, since not every browser says when it has finished with it.
  document.querySelector('iframe[data-printout]')?.remove();
  const frame = document.createElement('iframe');
  frame.dataset.printout = '';
  frame.inert = true;
  frame.className = 'visually-hidden';
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.srcdoc = html;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  document.body.append(frame);
  await loaded;
  frame.contentWindow?.print();
}
