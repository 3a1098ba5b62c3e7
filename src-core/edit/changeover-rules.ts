import { changeoverTermsLookup } from '../model/changeovers.ts';
import { familyOf, productLookup } from '../model/products.ts';
import type {
  ChangeoverRule,
  ChangeoverTerms,
  Changeovers,
  ScenarioInput,
} from '../model/scenario.ts';

/** Every family that a job, a rule or the machine's set-up names, in alphabetical order. */
export function familiesOf(input: ScenarioInput, locale: string): string[] {
  const { jobs, changeovers } = input;
  const productOf = productLookup(input);
  const names = [
    ...jobs.map((job) => familyOf(job, productOf)),
    ...changeovers.rules.flatMap(({ from, to }) => [from, to]),
    changeovers.initialFamily,
  ].map((name) => name.trim());
  return [...new Set(names)]
    .filter(Boolean)
    .sort(new Intl.Collator(locale, { numeric: true }).compare);
}

/** Null gives that part its default back. A rule that says no more than the defaults is dropped. */
export function setChangeover<Part extends keyof ChangeoverTerms>(
  changeovers: Changeovers,
  { from, to }: Pick<ChangeoverRule, 'from' | 'to'>,
  part: Part,
  value: ChangeoverTerms[Part] | null,
): Changeovers {
  const fallback = changeoverTermsLookup({ ...changeovers, rules: [] })(from, to);
  const isOther = (rule: ChangeoverRule): boolean =>
    rule.from.trim() !== from || rule.to.trim() !== to;
  const own = changeovers.rules.findLast((rule) => !isOther(rule));
  const { time = fallback.time, cost }: Partial<ChangeoverTerms> = {
    ...own,
    [part]: value ?? undefined,
  };
  const rule = { from, to, time, ...(cost !== undefined && { cost }) };
  const others = changeovers.rules.filter(isOther);
  const isDefault =
    value === null && time === fallback.time && (cost ?? fallback.cost) === fallback.cost;
  return { ...changeovers, rules: isDefault ? others : [...others, rule] };
}
