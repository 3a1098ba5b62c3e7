/** English, German and Polish, folded: see `foldText`. */
const MONTHS = [
  'january januar janner styczen stycznia i',
  'february februar luty lutego ii',
  'march marz maerz mrz marzec marca iii',
  'april kwiecien kwietnia iv',
  'may mai maj maja v',
  'june juni czerwiec czerwca vi',
  'july juli lipiec lipca vii',
  'august sierpien sierpnia viii',
  'september wrzesien wrzesnia ix',
  'october oktober pazdziernik pazdziernika x',
  'november listopad listopada xi',
  'december dezember grudzien grudnia xii',
].map((names) => names.split(' '));

const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'poniedzialek wtorek sroda czwartek piatek sobota niedziela pn wt pt sb nd',
].flatMap((names) => names.split(' '));

/** 1 to 12 for a month's name or its first three letters or more, else 0. */
export function monthNamed(word: string): number {
  const fits = (name: string): boolean => (word.length < 3 ? name === word : name.startsWith(word));
  return MONTHS.findIndex((names) => names.some(fits)) + 1;
}

export function isWeekdayName(word: string): boolean {
  return word.length > 1 && monthNamed(word) === 0 && WEEKDAYS.some((day) => day.startsWith(word));
}
