import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { DuelineError } from '../../src-core/base/errors.ts';
import { planningInput, planningText } from '../../src-core/model/planning-input.ts';
import { scenarioInputSchema, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { pack, unpack } from './packed-json.ts';
import { DAMAGE_ADVICE } from './store-error.ts';

/** Each distinct input is stored once, under its hash, however many scenarios and runs have it. */
export class InputTable {
  readonly #db: Database;
  /** Inputs never change, so one that has been read or stored need not be hashed again. */
  readonly #hashes = new WeakMap<ScenarioInput, string>();
  /** An edit, a solve and its run each ask for the same input, which is slow to unpack where the list is long. */
  #latest: { hash: string; content: Buffer; input: ScenarioInput; planHash?: string } | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  put(input: ScenarioInput): string {
    const known = this.#hashes.get(input);
    if (known && this.#has(known)) return known;
    const hash = this.putParsed(scenarioInputSchema.parse(input));
    this.#hashes.set(input, hash);
    return hash;
  }

  /** For what the schema has returned. That has its keys in one order, so equal inputs have equal hashes. */
  putParsed(input: ScenarioInput): string {
    const json = Buffer.from(JSON.stringify(input));
    const hash = hashOf(json);
    if (!this.#has(hash)) {
      const content = pack(json);
      this.#db.prepare('INSERT INTO inputs VALUES (?, ?)').run(hash, content);
      this.#latest = { hash, content, input };
    }
    this.#hashes.set(input, hash);
    return hash;
  }

  /** The hash of what bears on the plan. It is the input's own where nothing only describes a job. */
  planHash(input: ScenarioInput): string {
    const latest = this.#latest;
    if (!latest || latest.hash !== this.#hashes.get(input)) return hashOf(planningText(input));
    latest.planHash ??= hashOf(JSON.stringify(planningInput(latest.input)));
    return latest.planHash;
  }

  get(hash: string): ScenarioInput {
    const content = this.#db
      .prepare<[string], Buffer>('SELECT content FROM inputs WHERE hash = ?')
      .pluck()
      .get(hash);
    if (!content) throw new DuelineError('storage', DAMAGE_ADVICE);
    // The bytes are compared, so that memory does not hide damage on the disk.
    if (this.#latest?.hash !== hash || !this.#latest.content.equals(content))
      this.#latest = { hash, content, input: unpack(content) as ScenarioInput };
    this.#hashes.set(this.#latest.input, hash);
    return this.#latest.input;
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

function hashOf(json: string | Buffer): string {
  return createHash('sha256').update(json).digest('hex');
}
