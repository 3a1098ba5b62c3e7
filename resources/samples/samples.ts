import { FURNACE } from './furnace.ts';
import { MOULDING_SHOP } from './moulding-shop.ts';
import { PAINT_LINE } from './paint-line.ts';
import { PRINT_SHOP } from './print-shop.ts';
import type { Sample } from './sample.ts';
import { TIMBER_KILN } from './timber-kiln.ts';

export const SAMPLES: readonly Sample[] = [
  FURNACE,
  PRINT_SHOP,
  PAINT_LINE,
  TIMBER_KILN,
  MOULDING_SHOP,
];
