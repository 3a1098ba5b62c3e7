// Goes through the chains of cheap changeovers from one position, where `tryChain` draws one.
import { isInTurn, tryOnOne, tryThreeCuts } from './exchange';
import { memberNear } from './kin';
import { higher } from './compare';
import { bits } from './random';
import { Machine, shop } from './shop';

/** The share of the rates of the late jobs after it that a changeover's time is weighed at. */
const TIME_SHARE: f64 = 0.5;
const WORK_PER_CANDIDATE: f64 = 6;
const WORK_PER_FLOOR: f64 = 25;

function weigh(machine: Machine, from: i32, to: i32, price: f64): f64 {
  const changeover = machine.changeover(from, to);
  return changeover.cost + price * changeover.time;
}

function weighAt(machine: Machine, k: i32, price: f64): f64 {
  return weigh(machine, machine.slot(k).family, machine.slot(k + 1).family, price);
}

/** As in Lin and Kernighan's search, a chain is followed only while its changeovers have gained so far. */
export function scanChains(machine: Machine, position: i32, limit: f64): void {
  const x = machine.runStart(position);
  const price =
    TIME_SHARE * higher(shop.timePrice, machine.slot(machine.count).slope - machine.slot(x).slope);
  const lists = shop.cheapFamilies;
  const before = machine.slot(x).family;
  const after = machine.slot(x + 1).family;
  const first = limit + weighAt(machine, x, price);
  for (let i = 0; i < lists.size(before); i++) {
    shop.work += WORK_PER_CANDIDATE;
    const next = lists.item(before, i);
    const gain = first - weigh(machine, before, next, price);
    if (gain <= 0) return;
    const job = memberNear(next, machine.order[x], bits());
    if (shop.machineOf[job] != machine.index) continue;
    const y = machine.runStart(shop.positionOf[job]);
    if (y == x) continue;
    const loose = machine.slot(y).family;
    const second = gain + weighAt(machine, y, price);
    // The third cut may be the end of the order, where no changeover follows.
    const count = machine.count;
    if (
      x < y &&
      second > weigh(machine, machine.slot(count).family, after, price) &&
      tryOnOne(machine, x, y, y, count, limit)
    )
      return;
    for (let j = 0; j < lists.size(loose); j++) {
      shop.work += WORK_PER_CANDIDATE;
      const third = lists.item(loose, j);
      const left = second - weigh(machine, loose, third, price);
      if (left <= 0) break;
      const other = memberNear(third, machine.order[y], bits());
      if (shop.machineOf[other] != machine.index) continue;
      const z = machine.runStart(shop.positionOf[other]);
      const closing = weigh(machine, machine.slot(z).family, after, price);
      if (!isInTurn(x, y, z) || left + weighAt(machine, z, price) <= closing) continue;
      shop.work += WORK_PER_FLOOR;
      if (tryThreeCuts(machine, x, y, z, limit)) return;
    }
  }
}
