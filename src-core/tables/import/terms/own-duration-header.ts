import { MACHINE_SEPARATOR } from '../../../model/machines.ts';
import { foldText } from '../../values/plain-text.ts';
import { unitNamed, type TimeUnit } from '../../values/time-unit.ts';
import { guessHeader, unitInWords } from './guess-header.ts';

export const ownDurationHeader = (machine: string): string => `duration@${machine}`;

/**
 * Reads `duration@M2`, `Run time (min)@M2` or `duration@M2 (hours)`. With a space after the sign,
 * as in `Hours @ full speed`, it takes a machine that is known.
 */
export function readOwnDurationHeader(
  header: string,
  isKnown: (machine: string) => boolean = (): boolean => false,
): { machine: string; unit: TimeUnit | undefined } | null {
  const [, subject, rest] = /^([^@]+)@(.+)$/.exec(header) ?? [];
  if (!rest || rest.endsWith(' (own)') || MACHINE_SEPARATOR.test(rest)) return null;
  if (!guessHeader(subject).some(({ target }) => target === 'maxDuration')) return null;
  const [, bare = '', suffix = ''] = /^(.+)[([](.+)[)\]]$/.exec(rest) ?? [];
  const unit = isKnown(rest) ? undefined : unitNamed(foldText(suffix));
  const machine = (unit ? bare : rest).trim().normalize();
  if (machine === '' || (rest.startsWith(' ') && !isKnown(machine))) return null;
  return { machine, unit: unit ?? unitInWords(subject) };
}
