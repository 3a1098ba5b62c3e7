import type { Database } from 'better-sqlite3';
import { refuseIfNewer } from './database.ts';
import { InputTable } from './input-table.ts';

export type Transaction = <Result>(work: () => Result) => Result;

/** What the tables share. */
export interface Connection {
  db: Database;
  inputs: InputTable;
  /** Takes the write lock first, so that what `work` reads still holds when it writes. */
  write: Transaction;
  /** Keeps other processes from writing between two of `work`'s reads. */
  read: Transaction;
}

export function createConnection(db: Database, version: number): Connection {
  return {
    db,
    inputs: new InputTable(db),
    read: (work) => db.transaction(work)(),
    write: (work) =>
      db
        .transaction(() => {
          // A newer version may have upgraded the store while this one was running.
          refuseIfNewer(db, version);
          return work();
        })
        .immediate(),
  };
}
