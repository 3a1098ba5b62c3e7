/** How people and databases fill a cell for which there is no value. */
export function saysNothing(text: string): boolean {
  return /^(?:[-–—]+|null|none|nan|nat|n\/a|0{4}-00-00[ 0:]*|00[./]00[./]0000|0{8})$/i.test(text);
}
