import { type Bounds } from '../../src-core/model/known-bounds.ts';
import { unitSymbol } from '../../src-core/format/formatter.ts';
import { hasMoney } from '../../src-core/model/money.ts';
import { tallyOf } from '../../src-core/plans/analysis/plan-figures.ts';
import type { Run, RunFigures, RunSummary } from '../../src-core/contract/runs.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { HandMove, RunRecord } from '../../src-core/model/run.ts';
import type { Connection } from './connection.ts';
import { pack, unpack } from './packed-json.ts';
import { DAMAGE_ADVICE } from './store-error.ts';

const SUMMARIES = `
  SELECT id, scenario_id AS scenarioId, input_hash AS inputHash, plan_hash AS planHash, name, note,
         created_at AS createdAt, outcome, method, status, total, base, lower_bound AS lowerBound,
         seconds, currency, figures, json_array_length(moves) AS moveCount,
         (SELECT count(*) FROM runs AS earlier
          WHERE earlier.scenario_id = runs.scenario_id AND earlier.id <= runs.id) AS number
  FROM runs`;

/** The large part of a run, kept apart so that a long history lists without reading it. */
type RunResult = Pick<RunRecord, 'appVersion' | 'settings' | 'solution' | 'trace'>;

type SummaryRow = Omit<RunSummary, 'figures'> & { figures: string };

export interface RunTable {
  /** Newest first. */
  list(scenarioId: number): RunSummary[];
  get(id: number): Run;
  result(id: number): Omit<Run, 'input'>;
  /** The caller has verified the solution. */
  add(scenarioId: number, record: RunRecord): Run;
  annotate(id: number, name: string, note: string): RunSummary;
  setMoves(id: number, moves: readonly HandMove[]): void;
  publish(scenarioId: number, runId: number | null): void;
  setDeleted(id: number, deleted: boolean): RunSummary;
  /** The highest bounds that any run has proven for an input with this plan hash, or else zero. */
  bestBounds(planHash: string): Bounds;
}

export function runTable({ db, inputs, read, write }: Connection): RunTable {
  function summary(id: number): RunSummary {
    const row = db.prepare<[number], SummaryRow>(`${SUMMARIES} WHERE id = ?`).get(id);
    if (!row) throw new DuelineError('not-found', 'That run no longer exists.');
    return toSummary(row);
  }

  function get(id: number): Run {
    const run = result(id);
    return { ...run, input: inputs.get(run.inputHash) };
  }

  function result(id: number): Omit<Run, 'input'> {
    const { scenarioId, number, inputHash, planHash, name, note, createdAt, outcome } = summary(id);
    const content = db
      .prepare<[number], Buffer>('SELECT content FROM run_results WHERE run_id = ?')
      .pluck()
      .get(id);
    if (!content) throw new DuelineError('storage', DAMAGE_ADVICE);
    const moves = db.prepare('SELECT moves FROM runs WHERE id = ?').pluck().get(id);
    return {
      ...(unpack(content) as RunResult),
      id,
      scenarioId,
      number,
      inputHash,
      planHash,
      name,
      note,
      createdAt,
      outcome,
      moves: JSON.parse(String(moves)) as HandMove[],
    };
  }

  function add(scenarioId: number, record: RunRecord): Run {
    const { input, appVersion, settings, solution, trace } = record;
    if (!db.prepare('SELECT 1 FROM scenarios WHERE id = ?').get(scenarioId)) {
      throw new DuelineError('not-found', 'This run’s scenario no longer exists.');
    }
    const [inputHash, planHash] = [inputs.put(input), inputs.planHash(input)];
    const { lastInsertRowid } = db
      .prepare(
        `INSERT INTO runs (scenario_id, input_hash, name, note, created_at, outcome, method, status,
                           total, base, lower_bound, seconds, currency, plan_hash, figures)
         VALUES (:scenarioId, :inputHash, :name, :note, :createdAt, :outcome, :method, :status,
                 :total, :base, :lowerBound, :seconds, :currency, :planHash, :figures)`,
      )
      .run({
        ...record,
        ...solution,
        ...solution.schedule.cost,
        scenarioId,
        inputHash,
        planHash,
        method: settings?.method ?? 'manual',
        currency: input.currency,
        figures: JSON.stringify(figuresOf(record)),
      });
    const result: RunResult = { appVersion, settings, solution, trace };
    db.prepare('INSERT INTO run_results VALUES (?, ?)').run(
      lastInsertRowid,
      pack(JSON.stringify(result)),
    );
    const { id, number } = summary(Number(lastInsertRowid));
    return { ...record, id, scenarioId, number, inputHash, planHash, moves: [] };
  }

  function annotate(id: number, name: string, note: string): RunSummary {
    db.prepare('UPDATE runs SET name = ?, note = ? WHERE id = ?').run(name, note, id);
    return summary(id);
  }

  function setMoves(id: number, moves: readonly HandMove[]): void {
    db.prepare('UPDATE runs SET moves = ? WHERE id = ?').run(JSON.stringify(moves), id);
  }

  function publish(scenarioId: number, runId: number | null): void {
    const candidate = db.prepare(
      'SELECT 1 FROM runs WHERE id = ? AND scenario_id = ? AND deleted_at IS NULL',
    );
    if (runId !== null && !candidate.get(runId, scenarioId)) {
      throw new DuelineError('not-found', 'That run is not in this scenario’s history.');
    }
    db.prepare('UPDATE scenarios SET published_run_id = ? WHERE id = ?').run(runId, scenarioId);
  }

  function setDeleted(id: number, deleted: boolean): RunSummary {
    db.prepare('UPDATE runs SET deleted_at = ? WHERE id = ?').run(
      deleted ? new Date().toISOString() : null,
      id,
    );
    return summary(id);
  }

  return {
    list: (scenarioId) =>
      db
        .prepare<[number], SummaryRow>(
          `${SUMMARIES} WHERE scenario_id = ? AND deleted_at IS NULL ORDER BY id DESC`,
        )
        .all(scenarioId)
        .map(toSummary),
    get: (id) => read(() => get(id)),
    result: (id) => read(() => result(id)),
    add: (scenarioId, record) => write(() => add(scenarioId, record)),
    annotate: (id, name, note) => write(() => annotate(id, name, note)),
    setMoves: (id, moves) => write(() => setMoves(id, moves)),
    publish: (scenarioId, runId) => write(() => publish(scenarioId, runId)),
    setDeleted: (id, deleted) => write(() => setDeleted(id, deleted)),
    bestBounds: (planHash) =>
      db
        .prepare<[string], Bounds>(
          `SELECT coalesce(max(lower_bound), 0) AS lowerBound,
                  coalesce(max(figures ->> 'fewestLate'), 0) AS fewestLate
           FROM runs WHERE plan_hash = ?`,
        )
        .get(planHash) ?? { lowerBound: 0 },
  };
}

function figuresOf({ input, solution: { schedule, fewestLate } }: RunRecord): RunFigures {
  return { ...tallyOf(schedule), hasMoney: hasMoney(input), fewestLate, unit: unitSymbol(input) };
}

function toSummary(row: SummaryRow): RunSummary {
  return { ...row, figures: JSON.parse(row.figures) as RunFigures | null };
}
