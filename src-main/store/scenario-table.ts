import type { Scenario, ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { withChanges, type InputChanges } from '../../src-core/edit/input-changes.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Connection } from './connection.ts';

// A deleted run keeps its mark, unseen, so that recovering it brings the mark back.
const SUMMARIES = `
  SELECT id, name, job_count AS jobCount, updated_at AS updatedAt, revision, input_hash AS inputHash,
         plan_hash AS planHash, deleted_at AS deletedAt,
         (SELECT id FROM runs WHERE id = published_run_id AND deleted_at IS NULL) AS publishedRunId
  FROM scenarios`;

export interface ScenarioTable {
  /** Deleted ones too, newest first. */
  all(): ScenarioSummary[];
  summary(id: number): ScenarioSummary;
  get(id: number): Scenario;
  create(name: string, input: ScenarioInput): Scenario;
  save(id: number, revision: number, input: ScenarioInput): ScenarioSummary;
  /** Null where the scenario's input is no longer the one with that hash. */
  amend(id: number, inputHash: string, changes: InputChanges): ScenarioSummary | null;
  rename(id: number, name: string): ScenarioSummary;
  setDeleted(id: number, deleted: boolean): ScenarioSummary;
  /** Removes a deleted scenario, its runs, and the inputs that nothing else has. */
  purge(id: number): void;
}

export function scenarioTable({ db, inputs, read, write }: Connection): ScenarioTable {
  function summary(id: number): ScenarioSummary {
    const row = db.prepare<[number], ScenarioSummary>(`${SUMMARIES} WHERE id = ?`).get(id);
    if (!row) throw new DuelineError('not-found', 'That scenario no longer exists.');
    return row;
  }

  function get(id: number): Scenario {
    const row = summary(id);
    return { ...row, input: inputs.get(row.inputHash) };
  }

  function create(name: string, input: ScenarioInput): Scenario {
    const { lastInsertRowid } = db
      .prepare(
        'INSERT INTO scenarios (name, input_hash, plan_hash, job_count, revision, updated_at) VALUES (?, ?, ?, ?, 1, ?)',
      )
      .run(
        name,
        inputs.put(input),
        inputs.planHash(input),
        input.jobs.length,
        new Date().toISOString(),
      );
    return { ...summary(Number(lastInsertRowid)), input };
  }

  function save(id: number, revision: number, input: ScenarioInput): ScenarioSummary {
    const stored = summary(id);
    const hash = inputs.put(input);
    // Also where a save whose answer was lost is sent again.
    if (hash === stored.inputHash && !stored.deletedAt) return stored;
    if (stored.deletedAt || stored.revision !== revision) {
      const what = stored.deletedAt ? 'deleted' : 'changed';
      throw new DuelineError('conflict', `“${stored.name}” has been ${what} in another window.`);
    }
    db.prepare(
      'UPDATE scenarios SET input_hash = ?, plan_hash = ?, job_count = ?, revision = revision + 1, updated_at = ? WHERE id = ?',
    ).run(hash, inputs.planHash(input), input.jobs.length, new Date().toISOString(), id);
    inputs.dropIfUnused(stored.inputHash);
    return summary(id);
  }

  function amend(id: number, inputHash: string, changes: InputChanges): ScenarioSummary | null {
    const stored = summary(id);
    if (stored.inputHash !== inputHash) return null;
    const input = withChanges(inputs.get(inputHash), changes);
    inputs.putParsed(input);
    return save(id, stored.revision, input);
  }

  function update(
    id: number,
    column: 'name' | 'deleted_at',
    value: string | null,
  ): ScenarioSummary {
    db.prepare(`UPDATE scenarios SET ${column} = ? WHERE id = ?`).run(value, id);
    return summary(id);
  }

  function purge(id: number): void {
    const { name, deletedAt } = summary(id);
    if (!deletedAt)
      throw new DuelineError('conflict', `“${name}” has been recovered in another window.`);
    const remove = (rows: string): string[] =>
      db.prepare<[number], string>(`DELETE FROM ${rows} RETURNING input_hash`).pluck().all(id);
    // A scenario and its published run refer to each other.
    db.pragma('defer_foreign_keys = ON');
    db.prepare(
      'DELETE FROM run_results WHERE run_id IN (SELECT id FROM runs WHERE scenario_id = ?)',
    ).run(id);
    const hashes = [
      'checkpoints WHERE scenario_id = ?',
      'runs WHERE scenario_id = ?',
      'scenarios WHERE id = ?',
    ].flatMap(remove);
    for (const hash of new Set(hashes)) inputs.dropIfUnused(hash);
  }

  return {
    purge: (id) => write(() => purge(id)),
    all: () => db.prepare<[], ScenarioSummary>(`${SUMMARIES} ORDER BY id DESC`).all(),
    summary,
    get: (id) => read(() => get(id)),
    create: (name, input) => write(() => create(name, input)),
    save: (id, revision, input) => write(() => save(id, revision, input)),
    amend: (id, inputHash, changes) => write(() => amend(id, inputHash, changes)),
    rename: (id, name) => write(() => update(id, 'name', name)),
    setDeleted: (id, deleted) =>
      write(() => update(id, 'deleted_at', deleted ? new Date().toISOString() : null)),
  };
}
