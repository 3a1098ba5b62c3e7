import type { JobKey } from '../../src-core/model/job.ts';
import type { SolveSettings, TracePoint } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Connection } from './connection.ts';
import { pack, unpack } from './packed-json.ts';

/** How far a solve had come: enough to make a run of it if its process dies. */
export interface SolveState {
  settings: SolveSettings;
  order: JobKey[];
  trace: TracePoint[];
}

export interface Checkpoint {
  id: number;
  processId: number;
  updatedAt: string;
}

export interface CheckpointTable {
  list(scenarioId: number): Checkpoint[];
  /** Null where another process has just taken it. */
  get(id: number): (SolveState & { input: ScenarioInput }) | null;
  add(scenarioId: number, input: ScenarioInput, state: SolveState): number;
  update(id: number, state: SolveState): void;
  /** False where it had already gone. */
  remove(id: number): boolean;
}

export function checkpointTable({ db, inputs, read, write }: Connection): CheckpointTable {
  const packed = (state: SolveState): Buffer => pack(JSON.stringify(state));

  function get(id: number): ReturnType<CheckpointTable['get']> {
    const row = db
      .prepare<[number], { hash: string; content: Buffer }>(
        'SELECT input_hash AS hash, content FROM checkpoints WHERE id = ?',
      )
      .get(id);
    return row ? { ...(unpack(row.content) as SolveState), input: inputs.get(row.hash) } : null;
  }

  function add(scenarioId: number, input: ScenarioInput, state: SolveState): number {
    const { lastInsertRowid } = db
      .prepare(
        'INSERT INTO checkpoints (scenario_id, input_hash, process_id, updated_at, content) VALUES (?, ?, ?, ?, ?)',
      )
      .run(scenarioId, inputs.put(input), process.pid, new Date().toISOString(), packed(state));
    return Number(lastInsertRowid);
  }

  function update(id: number, state: SolveState): void {
    db.prepare('UPDATE checkpoints SET updated_at = ?, content = ? WHERE id = ?').run(
      new Date().toISOString(),
      packed(state),
      id,
    );
  }

  function remove(id: number): boolean {
    const hash = db
      .prepare<[number], string>('DELETE FROM checkpoints WHERE id = ? RETURNING input_hash')
      .pluck()
      .get(id);
    if (hash) inputs.dropIfUnused(hash);
    return hash !== undefined;
  }

  return {
    list: (scenarioId) =>
      db
        .prepare<[number], Checkpoint>(
          'SELECT id, process_id AS processId, updated_at AS updatedAt FROM checkpoints WHERE scenario_id = ?',
        )
        .all(scenarioId),
    get: (id) => read(() => get(id)),
    add: (scenarioId, input, state) => write(() => add(scenarioId, input, state)),
    update: (id, state) => write(() => update(id, state)),
    remove: (id) => write(() => remove(id)),
  };
}
