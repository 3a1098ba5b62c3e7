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
/** For a text that no Latin alphabet fits. */
const OTHER_SCRIPTS: [locale: RegExp, encoding: string][] = [
  [/^(ru|uk|bg|be)/, 'windows-1251'],
  [/^zh-(TW|HK|Hant)/, 'big5'],
  [/^zh/, 'gb18030'],
  [/^ja/, 'shift_jis'],
  [/^ko/, 'cp949'],
];
/** Signs that any language uses, though never in the middle of a word. */
const SIGNS = /(?<!\p{L})[€£¥°µ×Øø§½¼¾±](?!\p{L}{2})|(?<=\d ?[cm]?m)[²³]|[\u00a0–—„“”‘’…®™]/gu;

/**
 * Picks the code page in which the text's letters all belong to one alphabet. A job list has too
 * few words for chardet's statistics, so they decide only where no Latin alphabet fits.
 */
export function guessCodePage(bytes: Buffer, locale: string): string {
  const lines = bytes.toString('latin1').match(/[\x21-\x7e]{0,2}[\x80-\xff][^\n]{0,200}/g) ?? [];
  const sample = Buffer.from(lines.join('\n').slice(0, SAMPLE_BYTES), 'latin1');
  const fitting = ALPHABETS.filter(([, encoding, letters]) => {
    const text = iconv.decode(sample, encoding).replace(SIGNS, ' ').toLowerCase();
    // No word in a Latin alphabet has five accented letters in a row.
    return (text.match(/\P{ASCII}+/gu) ?? []).every(
      (run) => run.length < 5 && [...run].every((letter) => letters.includes(letter)),
    );
  });
  const preferred = fitting.find(
    ([language, encoding]) => locale.startsWith(language) && encoding.startsWith('windows'),
  );
  const fit = preferred ?? fitting.at(0);
  if (fit) return fit[1];
  if (isMostlyUtf8(sample)) return 'utf-8';
  const usual = OTHER_SCRIPTS.find(([language]) => language.test(locale));
  if (usual) return usual[1];
  if (isCyrillic(sample)) return 'windows-1251';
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

/** One stray byte must not turn every other accent into rubbish. */
function isMostlyUtf8(sample: Buffer): boolean {
  const letters = sample.toString().match(/\P{ASCII}/gu) ?? [];
  return letters.filter((letter) => letter === '\ufffd').length < letters.length / 3;
}

/** Other scripts also decode to Cyrillic letters, but with capitals and signs inside the words. */
function isCyrillic(sample: Buffer): boolean {
  const text = iconv.decode(sample, 'windows-1251').replace(SIGNS, ' ');
  const words = text.match(/[A-Za-z]*\P{ASCII}+[A-Za-z]*/gu) ?? [];
  return words.every((word) => /^[А-ЯЁ]?[а-яё]*$/.test(word));
}
