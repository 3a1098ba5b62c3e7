import { statSync, type Stats } from 'node:fs';
import { dirname, extname } from 'node:path';
import { DuelineError } from '../../../src-core/base/errors.ts';
import {
  writeScenarioFile,
  type ScenarioFile,
} from '../../../src-core/scenario-file/scenario-file.ts';
import type { OutSheet } from '../../../src-core/tables/export/out-sheet.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { writeSheets } from '../../files/write-sheets.ts';

export const DATA_EXTENSIONS = ['xlsx', 'csv', 'dueline', 'json'] as const;

/** Checked before solving, so that a slip in the name does not cost a long search. */
export function checkOutput(
  path: string,
  extensions: readonly string[],
  inputs: readonly (string | undefined)[] = [],
): void {
  const refuse = (reason: string): never => {
    throw new DuelineError('bad-input', `--out ${path}: ${reason}`);
  };
  if (!extensions.includes(extensionOf(path))) {
    refuse(`The name must end in ${extensions.map((extension) => `.${extension}`).join(' or ')}.`);
  }
  if (!statOf(dirname(path))?.isDirectory()) refuse('There is no such folder.');
  const existing = statOf(path);
  if (existing?.isDirectory()) refuse('This is a folder.');
  const isInput = inputs
    .map((input) => (input ? statOf(input) : null))
    .some((input) => input && input.ino === existing?.ino && input.dev === existing.dev);
  if (isInput) refuse('This would overwrite the file that is being read.');
}

/** The extension decides between the sheets and the whole scenario. */
export async function writeData(
  path: string,
  sheets: () => OutSheet[],
  scenario: ScenarioFile,
  locale: string | undefined,
): Promise<void> {
  const extension = extensionOf(path);
  const isTable = extension === 'xlsx' || extension === 'csv';
  await writeAtomically(
    path,
    isTable ? await writeSheets(sheets(), extension, locale ?? null) : writeScenarioFile(scenario),
  );
}

export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

function statOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}
