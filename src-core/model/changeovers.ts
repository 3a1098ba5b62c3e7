import type { Changeover, Instance } from './instance.ts';
import { NEVER, type ChangeoverTerms, type Changeovers } from './scenario.ts';

const FREE: Changeover = { time: 0, cost: 0 };
const FORBIDDEN: Changeover = { time: Infinity, cost: 0 };

/** A pair that is marked `never` takes an infinite time, and has no cost. */
export function changeoverLookup(changeovers: Changeovers): Instance['changeover'] {
  const termsOf = changeoverTermsLookup(changeovers);
  return (from, to) => {
    const { time, cost } = termsOf(from, to);
    return time === NEVER ? FORBIDDEN : { time, cost };
  };
}

/** What applies to each pair, as the planner entered it. */
export function changeoverTermsLookup({
  rules,
  defaultTime,
  defaultCost,
}: Changeovers): (from: string, to: string) => ChangeoverTerms {
  const fallback: ChangeoverTerms = { time: defaultTime, cost: defaultCost };
  const listed = new Map<string, Map<string, ChangeoverTerms>>();
  for (const { from, to, time, cost } of rules) {
    const row = listed.get(from.trim()) ?? new Map<string, ChangeoverTerms>();
    const usual = from.trim() === to.trim() ? FREE : fallback;
    listed.set(from.trim(), row.set(to.trim(), { time, cost: cost ?? usual.cost }));
  }
  return (from, to) => {
    if (from === '' || to === '') return FREE;
    return listed.get(from)?.get(to) ?? (from === to ? FREE : fallback);
  };
}
