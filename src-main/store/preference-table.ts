import type { Connection } from './connection.ts';

export interface PreferenceTable {
  all(): Record<string, unknown>;
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

export function preferenceTable({ db, write }: Connection): PreferenceTable {
  return {
    all(): Record<string, unknown> {
      const rows = db
        .prepare<[], { key: string; value: string }>('SELECT * FROM preferences')
        .all();
      return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
    },
    get(key): unknown {
      const value = db
        .prepare<[string], string>('SELECT value FROM preferences WHERE key = ?')
        .pluck()
        .get(key);
      return value === undefined ? undefined : JSON.parse(value);
    },
    set(key, value): void {
      write(() =>
        db.prepare('REPLACE INTO preferences VALUES (?, ?)').run(key, JSON.stringify(value)),
      );
    },
  };
}
