/** Priorities and products are typed by hand, so case and spaces around a name do not count. */
export function nameKey(name: string): string {
  return name.trim().toLowerCase();
}

/** Where two entries share a name, the later one counts. */
export function lookupByName<Entry extends { name: string }>(
  entries: readonly Entry[],
): (name: string | undefined) => Entry | undefined {
  const byKey = new Map(entries.map((entry) => [nameKey(entry.name), entry]));
  return (name = '') => byKey.get(nameKey(name));
}
