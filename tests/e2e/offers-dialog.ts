import type { Page } from '@playwright/test';

export function offersDialog(page: Page) {
  const dialog = page.getByRole('dialog', { name: 'Choose the next plan' });
  const card = (name: string) => dialog.getByRole('region', { name, exact: true });
  return {
    dialog,
    card,
    use: (name: string) => card(name).getByRole('button', { name: 'Use this plan' }).click(),
    async enter(label: string, text: string) {
      await dialog.getByLabel(label).fill(text);
      await dialog.getByLabel(label).press('Enter');
    },
  };
}
