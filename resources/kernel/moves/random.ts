import { shop } from './shop';

const MULTIPLIER: u64 = ((<u64>0x5851f42d) << 32) | 0x4c957f2d;

/** The top half of Knuth's linear congruential generator of 64 bits. */
export function bits(): i32 {
  shop.random = shop.random * MULTIPLIER + 1;
  return <i32>(shop.random >> 32);
}

/** In [0, 1). */
export function fraction(): f64 {
  return <f64>(bits() >>> 1) * (1.0 / 2147483648.0);
}

/** A whole number in [0, count). */
export function below(count: i32): i32 {
  return <i32>((<u64>(<u32>bits()) * <u64>count) >> 32);
}

/** A whole number in [least, most]. */
export function between(least: i32, most: i32): i32 {
  return least + below(most - least + 1);
}

/** How much worse a move may be, in temperatures. */
export function allowance(): f64 {
  return shop.allowances[bits() >>> 22];
}
