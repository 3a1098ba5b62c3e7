import { LIMITS } from '../base/limits.ts';

/** The name itself, or else the first of "name (2)", "name (3)" and so on that is free. */
export function unusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted.slice(0, LIMITS.textLength);
  for (let count = 2; taken.has(name); count++) {
    const suffix = ` (${count})`;
    name = wanted.slice(0, LIMITS.textLength - suffix.length) + suffix;
  }
  return name;
}
