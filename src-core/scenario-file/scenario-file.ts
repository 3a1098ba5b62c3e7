import { z } from 'zod';
import { badInput, toErrorData } from '../base/errors.ts';
import { shortText } from '../base/short-text.ts';
import { runRecordSchema, type RunRecord } from '../model/run.ts';
import { scenarioInputSchema, type ScenarioInput } from '../model/scenario.ts';
import { verifySolution } from '../check/verify.ts';
import { asVersion1 } from './version-1.ts';

export const SCENARIO_FILE_EXTENSION = 'dueline';
const FORMAT = 'dueline-scenario';
const VERSION = 2;

export interface ScenarioFile {
  name: string;
  input: ScenarioInput;
  /** Oldest first. */
  runs: FiledRun[];
}

export interface FiledRun extends RunRecord {
  published: boolean;
}

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

const fileSchema = z.strictObject({
  ...envelopeSchema.shape,
  name: shortText.trim().min(1),
  input: scenarioInputSchema,
  runs: z.array(z.unknown()).default([]),
});

const runSchema = runRecordSchema.extend({
  /** Absent where it equals the scenario's. */
  input: scenarioInputSchema.optional(),
  published: z.boolean().default(false),
});

const contentSchema = z.strictObject({
  name: shortText,
  input: scenarioInputSchema,
  runs: z.array(runSchema),
});

/** In version 1 wherever that holds everything, so that the first release opens a plain file too. */
export function writeScenarioFile({ name, input, runs }: ScenarioFile): string {
  const inputText = JSON.stringify(input);
  const filed = runs.map((run) => ({
    name: run.name,
    note: run.note,
    createdAt: run.createdAt,
    appVersion: run.appVersion,
    published: run.published,
    settings: run.settings,
    outcome: run.outcome,
    input: JSON.stringify(run.input) === inputText ? undefined : run.input,
    solution: run.solution,
    trace: run.trace,
  }));
  const content = { name, input, runs: filed };
  const older = asVersion1(content, contentSchema);
  const file = older ? { version: 1, ...older } : { version: VERSION, ...content };
  return `${JSON.stringify({ format: FORMAT, ...file })}\n`;
}

/** Every run is verified. The scenario may hold mistakes, like any that is being edited. */
export function readScenarioFile(text: string): ScenarioFile {
  const json = parseJson(text);
  const envelope = envelopeSchema.safeParse(json);
  if (!envelope.success) {
    throw badInput(
      `This is not a Dueline scenario file, which has "format": "${FORMAT}" and a "version".`,
    );
  }
  if (envelope.data.version > VERSION) {
    throw badInput(
      `This scenario file is of version ${envelope.data.version}, and this Dueline reads up to version ${VERSION}. Install a newer Dueline to open it.`,
    );
  }
  const { name, input, runs } = parseShape(fileSchema, json, []);
  return { name, input, runs: runs.map((run, index) => readRun(run, index, input)) };
}

function readRun(json: unknown, index: number, scenarioInput: ScenarioInput): FiledRun {
  const { input = scenarioInput, ...run } = parseShape(runSchema, json, ['runs', index]);
  try {
    verifySolution(input, run.solution, 'filed');
  } catch (error) {
    throw badInput(
      `Run ${index + 1} in the scenario file does not fit its jobs. ${toErrorData(error).message}`,
    );
  }
  return { ...run, input };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = toErrorData(error).message.replace(/\s+/g, ' ');
    throw badInput(`The scenario file is damaged or cut short: ${reason}.`);
  }
}

function parseShape<Shape>(schema: z.ZodType<Shape>, json: unknown, at: PropertyKey[]): Shape {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const place = z.core.toDotPath([...at, ...path]) || 'its top level';
  throw badInput(`The scenario file has a mistake at ${place}: ${message.slice(0, 200)}.`);
}
