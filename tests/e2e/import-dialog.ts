import { expect } from './harness/fixtures.ts';

export const pick = (page, name, buffer) =>
  page
    .getByTestId('import-file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

export const importButton = (page) =>
  page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true });

export const control = (page, name) =>
  page.getByRole('dialog').getByRole('combobox', { name, exact: true });

export async function finish(app) {
  await importButton(app.page).click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  return stored(app);
}

export async function stored(app) {
  await expect(app.page.getByTestId('save-state')).toHaveText('Saved');
  const [{ id }] = await app.call('scenarios.list', { deleted: false });
  return (await app.call('scenarios.get', { id })).input;
}

export async function drop(page, name, buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], fileName));
      return transfer;
    },
    [name, [...buffer]],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export const paste = (target, text) =>
  target.evaluate((element, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
