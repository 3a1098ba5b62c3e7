/** Fixed, so that a command prints the same on every machine. */
export const DEFAULT_LOCALE = 'en-GB';
export const FILE_HELP = 'CSV, TSV, xlsx, xls, ods or a scenario file; - for standard input';

/** Text from a file must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

export function printLines(label: 'note' | 'error', lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${label}: ${printable(line)}\n`);
}

/** A line on stderr that is overwritten in place. It shows only at a terminal. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[2K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

const WIDE = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** How many columns of a terminal the text takes. */
export function displayWidth(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(WIDE, '..')].length;
}
