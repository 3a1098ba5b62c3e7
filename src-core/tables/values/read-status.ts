import type { StatusMeaning } from '../languages/language.ts';
import { phraseBook } from './vocabulary.ts';

export const STATUS_MEANINGS = ['open', 'finished', 'cancelled', 'held'] as const;

export const statusNamed = phraseBook(({ statuses }) => statuses);

/** Only a whole phrase counts, so that `Not completed` and `50% done` stay unknown. */
export function readStatus(text: string): StatusMeaning | undefined {
  const whole =
    statusNamed(text.replace(/^(?:100 ?%|\d+(?![\d ]*%)\W)|\(\d+\)$/, '')) ?? withReason(text);
  if (whole || !/^[\p{Lu}*]{2,4}(?: +[\p{Lu}*]{2,4})+$/u.test(text)) return whole;
  // SAP lists every status that an order has reached: `REL CNF TECO`.
  const codes = text.split(/ +/);
  if (codes.some((code) => code === 'NOT' || code === 'NO' || code === 'PART')) return undefined;
  const reached = codes.map(statusNamed);
  return (['cancelled', 'finished', 'held', 'open'] as const).find((each) =>
    reached.includes(each),
  );
}

/** As in `On hold (QA)`. After `Done`, such words more often name the one step that is. */
function withReason(text: string): StatusMeaning | undefined {
  const [head, reason = ''] = text.split(/ [-–] |[(:,/（：]/);
  const meaning = statusNamed(head);
  const isStopped = meaning === 'held' || meaning === 'cancelled';
  return isStopped && statusNamed(reason) !== 'open' ? meaning : undefined;
}
