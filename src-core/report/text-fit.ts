/**
 * The report breaks its own lines and pages, so that the preview, the printer and the PDF agree.
 * With no fonts to measure, it uses widths that are at least those of Arial and its twins.
 */
const NARROW = " !',./:;I[\\]fijlt|ł";
const SLIM = '"()*-`r{}';
const WIDE = '%@MWmw—…œæÆŒЖМФШЩЫЮжмфшщыю';

/** A letter with its accents, or an emoji with its modifiers. */
const CHARACTER = /\P{M}(?:[\p{M}\p{Emoji_Modifier}]|\u200d\P{M})*|\p{M}+/gu;

/** Text with no width left over by rounding must still fit. */
const TOLERANCE = 1e-6;

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * fontSize;
}

/** Breaks at spaces where it can. Text beyond `mostLines` gives way to an ellipsis. */
export function wrapText(
  text: string,
  width: number,
  fontSize: number,
  mostLines = Infinity,
): string[] {
  const tidy = text.replace(/[^\S\u00a0\u202f]+/g, ' ').trim();
  if (textWidth(tidy, fontSize) <= width + TOLERANCE) return [tidy];

  const lines: string[] = [];
  let rest: string[] = tidy.match(CHARACTER) ?? [];
  while (rest.length > 0) {
    let count = countFitting(rest, width, fontSize);
    if (count < rest.length && lines.length + 1 === mostLines) {
      const kept = rest.slice(0, countFitting(rest, width - fontSize, fontSize));
      return [...lines, `${kept.join('').trimEnd()}…`];
    }
    const space = rest.lastIndexOf(' ', count);
    if (count < rest.length && space > count / 3) count = space;
    lines.push(rest.slice(0, count).join(''));
    rest = rest.slice(rest[count] === ' ' ? count + 1 : count);
  }
  return lines;
}

export function shorten(text: string, width: number, fontSize: number): string {
  return wrapText(text, width, fontSize, 1)[0];
}

/** At least one, so that wrapping always ends. */
function countFitting(characters: readonly string[], width: number, fontSize: number): number {
  let used = 0;
  const first = characters.findIndex((character) => {
    used += textWidth(character, fontSize);
    return used > width + TOLERANCE;
  });
  return first < 0 ? characters.length : Math.max(1, first);
}

function emsOf(character: string): number {
  if (character >= '0' && character <= '9') return 0.57;
  if (NARROW.includes(character) || character === '\u00a0' || character === '\u202f') return 0.31;
  if (SLIM.includes(character)) return 0.39;
  if (WIDE.includes(character)) return 1.02;
  if (character >= '\u0300' && character <= '\u036f') return 0;
  if (character < '\u0250') return character === character.toLowerCase() ? 0.6 : 0.78;
  if (character < '\u2000') return character === character.toLowerCase() ? 0.72 : 0.9;
  return character.length > 1 || character < '\u2e80' ? 1.3 : 1.02;
}
