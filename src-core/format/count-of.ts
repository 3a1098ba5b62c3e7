/** Such as "1 job" and "1,200 jobs". */
export function countOf(count: number, noun: string, locale: string): string {
  return `${count.toLocaleString(locale)} ${noun}${count === 1 ? '' : 's'}`;
}
