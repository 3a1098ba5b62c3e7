import type { Changeover, Instance } from './instance.ts';
import { nameKey } from './by-name.ts';
import { NEVER, type ChangeoverRule, type ChangeoverTerms, type Changeovers } from './scenario.ts';

const FREE: Changeover = { time: 0, cost: 0 };
const FORBIDDEN: Changeover = { time: Infinity, cost: 0 };

/** A pair that is marked `never` takes an infinite time, and has no cost. */
export function changeoverLookup(changeovers: Changeovers, machine = ''): Instance['changeover'] {
  const termsOf = changeoverTermsLookup(changeovers, machine);
  return (from, to) => {
    const { time, cost } = termsOf(from, to);
    return time === NEVER ? FORBIDDEN : { time, cost };
  };
}

/** What applies to each pair, as the planner entered it: on the machine named, or else on all. */
export function changeoverTermsLookup(
  { rules, defaultTime, defaultCost }: Changeovers,
  machine = '',
): (from: string, to: string) => ChangeoverTerms {
  const fallback: ChangeoverTerms = { time: defaultTime, cost: defaultCost };
  const listed = new Map<string, Map<string, ChangeoverTerms>>();
  const rulesOf = (name: string): ChangeoverRule[] =>
    rules.filter((rule) => nameKey(rule.machine ?? '') === nameKey(name));
  for (const { from, to, time, cost } of [...rulesOf(''), ...(machine ? rulesOf(machine) : [])]) {
    const row = listed.get(from.trim()) ?? new Map<string, ChangeoverTerms>();
    const usual = from.trim() === to.trim() ? FREE : fallback;
    listed.set(from.trim(), row.set(to.trim(), { time, cost: cost ?? usual.cost }));
  }
  return (from, to) => {
    if (from === '' || to === '') return FREE;
    return listed.get(from)?.get(to) ?? (from === to ? FREE : fallback);
  };
}
