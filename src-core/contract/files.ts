import { z } from 'zod';
import { shortText } from '../base/short-text.ts';
import { LIMITS } from '../base/limits.ts';
import { handMovesSchema } from '../model/run.ts';
import { scenarioInputSchema } from '../model/scenario.ts';
import { EXPORT_FORMATS } from '../tables/export/out-sheet.ts';
import { SEPARATORS, type TableFile } from '../tables/sheet.ts';
import type { Delivery } from './delivery.ts';
import { rowId } from './scenarios.ts';

const base64 = z.string().max(Math.ceil(LIMITS.fileBytes / 3) * 4);
const format = z.enum(EXPORT_FORMATS);
const locale = shortText;
/** What is on screen, so that work can still be exported when it cannot be saved. */
const onScreen = { name: shortText, input: scenarioInputSchema };

export const fileRequests = {
  /** Changes nothing. The encoding and the separator are guessed unless given. */
  'files.read': z.strictObject({
    base64,
    locale,
    encoding: shortText.optional(),
    separator: z.enum(SEPARATORS).optional(),
  }),
  /** Stores a scenario file, with its runs, as a new scenario. */
  'files.add-scenario': z.strictObject({ base64 }),
  'files.export-jobs': z.strictObject({ ...onScreen, format, locale }),
  'files.export-schedule': z.strictObject({
    runId: rowId,
    moves: handMovesSchema.optional(),
    format,
    locale,
  }),
  'files.export-scenario': z.strictObject({ ...onScreen, withRunsOf: rowId.nullable() }),
  'files.export-template': z.strictObject({}),
};

export interface FileResponses {
  'files.read': TableFile | 'scenario-file';
  'files.add-scenario': { id: number; name: string; runCount: number };
  'files.export-jobs': Delivery;
  'files.export-schedule': Delivery;
  'files.export-scenario': Delivery;
  'files.export-template': Delivery;
}
