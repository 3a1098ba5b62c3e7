import chardet from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 2 ** 18;
const POLISH = 'ąćęłńóśźż';
const GERMAN = 'äöüßé';

/** The letters beyond ASCII that each language uses, in the code pages it is saved in. */
const ALPHABETS: [language: string, encoding: string, letters: string][] = [
  ['de', 'windows-1252', GERMAN],
  ['pl', 'windows-1250', POLISH],
  ['fr', 'windows-1252', 'àâçéèêëîïôùûüœ'],
  ['es', 'windows-1252', 'áéíñóúü'],
  ['pt', 'windows-1252', 'áàâãçéêíóôõú'],
  ['it', 'windows-1252', 'àèéìòù'],
  ['sv', 'windows-1252', 'åäöé'],
  ['da', 'windows-1252', 'åæøé'],
  ['cs', 'windows-1250', 'áčďéěíňóřšťúůýž'],
  ['hu', 'windows-1250', 'áéíóöőúüű'],
  ['pl', 'windows-1250', POLISH + GERMAN],
  ['pl', 'iso-8859-2', POLISH],
  ['de', 'windows-1252', 'àáâãäåæçèéêëìíîïñòóôõöøùúûüß'],
  ['pl', 'cp852', POLISH],
  ['de', 'cp850', GERMAN],
  ['de', 'macintosh', GERMAN],
];
/** Signs that any language uses, though never in the middle of a word. */
const SIGNS = /(?<!\p{L})[€£¥°µ×Øø§½¼¾±](?!\p{L}{2})|(?<=\d ?[cm]?m)[²³]|[\u00a0–—„“”‘’…®™]/gu;

/**
 * Picks the code page in which the text's letters all belong to one alphabet. A job list has too
 * few words for chardet's statistics, so they decide only where no Latin alphabet fits.
 */
export function guessCodePage(bytes: Buffer, locale: string): string {
  const lines = bytes.toString('latin1').match(/[^\n]{0,40}[\x80-\xff][^\n]{0,200}/g) ?? [];
  const sample = Buffer.from(lines.join('\n').slice(0, SAMPLE_BYTES), 'latin1');
  const fitting = ALPHABETS.filter(([, encoding, letters]) => {
    const text = iconv.decode(sample, encoding).replace(SIGNS, ' ').toLowerCase();
    return (text.match(/\P{ASCII}/gu) ?? []).every((letter) => letters.includes(letter));
  });
  const preferred = fitting.find(
    ([language, encoding]) => locale.startsWith(language) && encoding.startsWith('windows'),
  );
  const fit = preferred ?? fitting.at(0);
  if (fit) return fit[1];
  const detected = chardet
    .analyse(sample)
    .map(({ name }) => name.toLowerCase().replace(/^iso-8859-1$/, 'windows-1252'))
    .find(
      (name) =>
        !name.startsWith('utf') &&
        iconv.encodingExists(name) &&
        !iconv.decode(sample, name).includes('\ufffd'),
    );
  return detected ?? 'windows-1252';
}
