import { extname } from 'node:path';

/** Sixty characters of any script fit in the 255 bytes that file systems allow. */
const LONGEST_STEM = 60;

/** A scenario's name may hold anything. The result is one file name that every system accepts. */
export function safeFileName(suggested: string): string {
  const name = suggested.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-');
  const extension = extname(`x${name}`);
  const characters = [...name.slice(0, name.length - extension.length).replace(/^[. ]+/, '')];
  const stem = characters.slice(0, LONGEST_STEM).join('').trim() || 'Dueline';
  return (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem) + extension;
}
