import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { DuelineError } from '../../src-core/base/errors.ts';
import { planningInput } from '../../src-core/model/planning-input.ts';
import { scenarioInputSchema, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { pack, unpack } from './packed-json.ts';
import { DAMAGE_ADVICE } from './store-error.ts';

/** Each distinct input is stored once, under its hash, however many scenarios and runs have it. */
export class InputTable {
  readonly #db: Database;
  /** Inputs never change, so one that has been read or stored need not be hashed again. */
  readonly #hashes = new WeakMap<ScenarioInput, string>();

  constructor(db: Database) {
    this.#db = db;
  }

  put(input: ScenarioInput): string {
    const known = this.#hashes.get(input);
    if (known && this.#has(known)) return known;
    // Parsing puts the keys in one order, so that equal inputs have equal hashes.
    const json = JSON.stringify(scenarioInputSchema.parse(input));
    const hash = hashOf(json);
    if (!this.#has(hash)) {
      this.#db.prepare('INSERT INTO inputs VALUES (?, ?)').run(hash, pack(json));
    }
    this.#hashes.set(input, hash);
    return hash;
  }

  /** The hash of what bears on the plan. It is the input's own where nothing only describes a job. */
  planHash(input: ScenarioInput): string {
    return hashOf(JSON.stringify(scenarioInputSchema.parse(planningInput(input))));
  }

  get(hash: string): ScenarioInput {
    const content = this.#db
      .prepare<[string], Buffer>('SELECT content FROM inputs WHERE hash = ?')
      .pluck()
      .get(hash);
    if (!content) throw new DuelineError('storage', DAMAGE_ADVICE);
    const input = unpack(content) as ScenarioInput;
    this.#hashes.set(input, hash);
    return input;
  }

  dropIfUnused(hash: string): void {
    this.#db
      .prepare(
        `DELETE FROM inputs WHERE hash = :hash
           AND NOT EXISTS (SELECT 1 FROM scenarios WHERE input_hash = :hash)
           AND NOT EXISTS (SELECT 1 FROM runs WHERE input_hash = :hash)
           AND NOT EXISTS (SELECT 1 FROM checkpoints WHERE input_hash = :hash)`,
      )
      .run({ hash });
  }

  #has(hash: string): boolean {
    return this.#db.prepare('SELECT 1 FROM inputs WHERE hash = ?').get(hash) !== undefined;
  }
}

function hashOf(json: string): string {
  return createHash('sha256').update(json).digest('hex');
}
