import type { Page } from '@playwright/test';
import type { JobField } from '../../../src-core/model/job.ts';

export const jobCell = (page: Page, row: number, field: JobField) =>
  page.locator(`.ag-row[row-index="${row}"] [col-id="${field}"]`);

export async function typeInCell(page: Page, row: number, field: JobField, text: string) {
  await jobCell(page, row, field).dblclick();
  await jobCell(page, row, field).locator('input').fill(text);
  await page.keyboard.press('Enter');
}
