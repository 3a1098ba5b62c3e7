import { nameKey } from '../model/by-name.ts';
import { changeoverTermsLookup } from '../model/changeovers.ts';
import { familyOf, productLookup } from '../model/products.ts';
import type {
  ChangeoverRule,
  ChangeoverTerms,
  Changeovers,
  ScenarioInput,
} from '../model/scenario.ts';

/** Every family that a job, a rule or a machine's set-up names, in alphabetical order. */
export function familiesOf(input: ScenarioInput, locale: string): string[] {
  const { jobs, changeovers } = input;
  const productOf = productLookup(input);
  const names = [
    ...jobs.map((job) => familyOf(job, productOf)),
    ...changeovers.rules.flatMap(({ from, to }) => [from, to]),
    changeovers.initialFamily,
    ...(input.machines ?? []).map(({ initialFamily = '' }) => initialFamily),
  ].map((name) => name.trim());
  return [...new Set(names)]
    .filter(Boolean)
    .sort(new Intl.Collator(locale, { numeric: true }).compare);
}

/** The rules for one machine alone, or with no name those for all. */
export function rulesFor({ rules }: Changeovers, machine = ''): ChangeoverRule[] {
  return rules.filter((rule) => nameKey(rule.machine ?? '') === nameKey(machine));
}

/** What a pair takes where it has no rule: on one machine the terms for all, and else the defaults. */
export function inheritedTerms(
  changeovers: Changeovers,
  machine = '',
): (from: string, to: string) => ChangeoverTerms {
  return changeoverTermsLookup(machine ? changeovers : { ...changeovers, rules: [] });
}

/** Null gives that part back what it inherits. A rule that says no more than that is dropped. */
export function setChangeover<Part extends keyof ChangeoverTerms>(
  changeovers: Changeovers,
  { from, to, machine }: Pick<ChangeoverRule, 'from' | 'to' | 'machine'>,
  part: Part,
  value: ChangeoverTerms[Part] | null,
): Changeovers {
  const inherited = inheritedTerms(changeovers, machine)(from, to);
  const namesakes = rulesFor(changeovers, machine).filter(
    (rule) => rule.from.trim() === from && rule.to.trim() === to,
  );
  // A rule with no cost takes the default one, so another that it inherits has to be written out.
  const isDefaultCost = inherited.cost === inheritedTerms(changeovers)(from, to).cost;
  const unset = { time: inherited.time, cost: isDefaultCost ? undefined : inherited.cost };
  const entered = { [part]: value ?? unset[part] };
  const { time, cost } = { ...(namesakes.at(-1) ?? unset), ...entered };
  const rule = { from, to, time, ...(cost !== undefined && { cost }), ...(machine && { machine }) };
  const others = changeovers.rules.filter((other) => !namesakes.includes(other));
  const saysNoMore =
    value === null && time === inherited.time && (cost ?? inherited.cost) === inherited.cost;
  return { ...changeovers, rules: saysNoMore ? others : [...others, rule] };
}
