import { familyOf, productLookup } from '../../../model/products.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import { foldText } from '../../values/plain-text.ts';
import { listSome, quote } from '../terms/findings.ts';

/** A family spelled another way in the two files would change over for free, unnoticed. */
export function describeUnknownFamilies(input: ScenarioInput): string[] {
  const { jobs, changeovers } = input;
  const productOf = productLookup(input);
  const listed = new Set(changeovers.rules.flatMap(({ from, to }) => [from, to]));
  const families = new Set(jobs.flatMap((job) => familyOf(job, productOf) || []));
  if (families.size === 0) return ['No job has a family, so there are no changeovers.'];
  const unlisted = [...families].filter((family) => !listed.has(family));
  const folded = new Set([...families].map(foldText));
  const misspelled = [...listed].filter(
    (name) => !families.has(name) && folded.has(foldText(name)),
  );
  const notes: string[] = [];
  if (unlisted.length > 0) {
    notes.push(`The changeover table does not mention ${listSome(unlisted.map(quote), 10)}.`);
  }
  if (misspelled.length > 0) {
    notes.push(
      `The changeover table has ${listSome(misspelled.map(quote), 10)}, which the jobs spell another way, so those rows do not apply.`,
    );
  }
  return notes;
}
