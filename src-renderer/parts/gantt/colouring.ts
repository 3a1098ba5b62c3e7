import { color } from 'echarts/core';
import type { JobKey } from '../../../src-core/model/job.ts';

/** After Paul Tol's “muted” scheme, which stays distinct under the common colour blindnesses. */
// prettier-ignore
const PALETTE = [
  '#88ccee', '#cc6677', '#ddcc77', '#117733', '#aa4499', '#44aa99', '#882255', '#999933', '#5548b8',
];
const NO_GROUP = '#9aa3b0';

/** Jobs that share a family, or a value in another column. */
export interface Group {
  /** Empty for the jobs that have none. */
  name: string;
  fill: string;
  /** For lettering on the fill. */
  ink: string;
}

export interface Colouring {
  groups: readonly Group[];
  groupOf(key: JobKey): Group;
}

/** A group's colour follows from the names alone, so it stays the same in any order of the jobs. */
export function colourGroups(nameByJob: ReadonlyMap<JobKey, string>): Colouring {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const names = [...new Set(nameByJob.values())].filter(Boolean).sort(compare);
  // In a paint shop, “Red” must not be drawn in blue.
  const areColours = names.every((name) => /^[a-z ]+$/i.test(name) && color.parse(name)?.[3] === 1);
  const groups = new Map(
    names.map((name, index) => [
      name,
      groupIn(areColours ? name : PALETTE[index % PALETTE.length], name),
    ]),
  );
  const none = groupIn(NO_GROUP, '');
  const hasNone = [...nameByJob.values()].includes('');
  return {
    groups: [...groups.values(), ...(hasNone ? [none] : [])],
    groupOf: (key) => groups.get(nameByJob.get(key) ?? '') ?? none,
  };
}

function groupIn(colour: string, name: string): Group {
  return {
    name,
    fill: `#${color.toHex(colour)}`,
    ink: color.lum(colour, 1) > 0.5 ? '#000000' : '#ffffff',
  };
}
