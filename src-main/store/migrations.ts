/**
 * Step n takes a store from version n to n + 1. A released step never changes: add another.
 * Ids are AUTOINCREMENT so that none is used twice, even after a restore.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE inputs (
    hash TEXT PRIMARY KEY,
    content BLOB NOT NULL
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    input_hash TEXT NOT NULL REFERENCES inputs,
    job_count INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    published_run_id INTEGER REFERENCES runs,
    updated_at TEXT NOT NULL,
    deleted_at TEXT
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    input_hash TEXT NOT NULL REFERENCES inputs,
    name TEXT NOT NULL,
    note TEXT NOT NULL,
    method TEXT NOT NULL,
    outcome TEXT NOT NULL,
    status TEXT NOT NULL,
    total REAL NOT NULL,
    base REAL NOT NULL,
    lower_bound REAL NOT NULL,
    seconds REAL NOT NULL,
    currency TEXT NOT NULL,
    created_at TEXT NOT NULL,
    deleted_at TEXT
  ) STRICT;
  CREATE INDEX runs_by_scenario ON runs (scenario_id);
  CREATE INDEX runs_by_input ON runs (input_hash);

  CREATE TABLE run_results (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    content BLOB NOT NULL
  ) STRICT;

  CREATE TABLE checkpoints (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    input_hash TEXT NOT NULL REFERENCES inputs,
    process_id INTEGER NOT NULL,
    updated_at TEXT NOT NULL,
    content BLOB NOT NULL
  ) STRICT;

  CREATE TABLE preferences (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;
  `,
  // Version 1 had nothing that only describes a job, so its inputs bear on the plan in full.
  `
  ALTER TABLE scenarios ADD plan_hash TEXT NOT NULL DEFAULT '';
  ALTER TABLE runs ADD plan_hash TEXT NOT NULL DEFAULT '';
  UPDATE scenarios SET plan_hash = input_hash;
  UPDATE runs SET plan_hash = input_hash;
  CREATE INDEX runs_by_plan ON runs (plan_hash);
  ALTER TABLE runs ADD moves TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE runs ADD figures TEXT NOT NULL DEFAULT 'null';
  `,
];
