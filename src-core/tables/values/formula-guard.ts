const FORMULA = /^'*[=+\-@]/;

/** A spreadsheet runs CSV text that starts like a formula. An apostrophe keeps it text. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The reverse of `guardFormula`, and of the `="0012"` with which exports protect leading zeros. */
export function unguardFormula(text: string): string {
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
