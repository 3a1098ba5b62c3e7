import type { Changeover, Instance } from './instance.ts';
import type { Changeovers } from './scenario.ts';

const FREE: Changeover = { time: 0, cost: 0 };

export function changeoverLookup({
  rules,
  defaultTime,
  defaultCost,
}: Changeovers): Instance['changeover'] {
  const fallback: Changeover = { time: defaultTime, cost: defaultCost };
  const listed = new Map<string, Map<string, Changeover>>();
  for (const { from, to, time, cost } of rules) {
    const row = listed.get(from.trim()) ?? new Map<string, Changeover>();
    listed.set(from.trim(), row.set(to.trim(), { time, cost }));
  }
  return (from, to) => {
    if (from === '' || to === '') return FREE;
    return listed.get(from)?.get(to) ?? (from === to ? FREE : fallback);
  };
}
