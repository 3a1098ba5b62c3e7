// Draws from the tables of `Kin`, in src-core/solver/search/moves/kin.ts.
import { below, bits } from './random';
import { Machine, shop } from './shop';

/** A job of the same family, due sooner or later by a share of that family's jobs. −1 where there is none. */
export function relativeOf(job: i32, family: i32, share: f64): i32 {
  const count = shop.members.size(family);
  const rank = shop.rankInFamily[job] + (share < 0 ? -1 : 1) + <i32>(share * count);
  return rank >= 0 && rank < count ? shop.members.item(family, rank) : -1;
}

/** A job that is due at about the same time, and follows this one with little or no changeover. */
export function cheapAfter(job: i32, family: i32): i32 {
  const draw = bits();
  const share = draw & 255;
  const next = shop.cheapFamilies.item(
    family,
    (share * share * shop.cheapFamilies.size(family)) >> 16,
  );
  return memberNear(next, job, draw);
}

/** A job of that family, due at about the same time as this one. Uses the top 24 bits of the draw. */
export function memberNear(next: i32, job: i32, draw: i32): i32 {
  const count = shop.members.size(next);
  if (count == 1) return shop.members.item(next, 0);
  const middle =
    shop.dueShare[job] + <f64>((((draw >>> 8) & 255) - 128) * ((draw >>> 16) & 255)) / 65536;
  const rank = <i32>(middle * count + <f64>((draw >>> 24) & 3) - 1.5);
  return shop.members.item(next, max(0, min(count - 1, rank)));
}

export function anyMachineFor(job: i32): Machine {
  return shop.machine(shop.machinesFor.item(job, below(shop.machinesFor.size(job))));
}
