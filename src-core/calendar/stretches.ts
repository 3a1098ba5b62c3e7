/** From one moment up to, but not including, another. */
export interface Stretch {
  from: number;
  to: number;
}

/** The first index below `length` at which `reached` holds, or `length`. Once true, it must stay true. */
export function firstIndex(length: number, reached: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Sorted, with no two that touch and none that is empty. The functions below expect this. */
export function merge(stretches: readonly Stretch[]): Stretch[] {
  const merged: Stretch[] = [];
  for (const { from, to } of stretches.toSorted((a, b) => a.from - b.from)) {
    if (to <= from) continue;
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

export function clip(stretches: readonly Stretch[], { from, to }: Stretch): Stretch[] {
  const first = firstIndex(stretches.length, (index) => stretches[index].to > from);
  const end = firstIndex(stretches.length, (index) => stretches[index].from >= to);
  return stretches
    .slice(first, end)
    .map((stretch) => ({ from: Math.max(from, stretch.from), to: Math.min(to, stretch.to) }));
}

/** The parts of `within` that none of the stretches covers. */
export function gaps(stretches: readonly Stretch[], within: Stretch): Stretch[] {
  const found: Stretch[] = [];
  let from = within.from;
  for (const stretch of clip(stretches, within)) {
    if (stretch.from > from) found.push({ from, to: stretch.from });
    from = stretch.to;
  }
  if (from < within.to) found.push({ from, to: within.to });
  return found;
}

export function subtract(stretches: readonly Stretch[], removed: readonly Stretch[]): Stretch[] {
  if (removed.length === 0) return [...stretches];
  return stretches.flatMap((stretch) => gaps(removed, stretch));
}
