import { z } from 'zod';
import { DATE_ORDERS } from '../../values/read-date.ts';
import { DECIMAL_MARKS } from '../../values/read-number.ts';
import { STATUS_MEANINGS } from '../../values/read-status.ts';
import { TIME_UNITS } from '../../values/time-unit.ts';
import { ALL_TARGETS } from './targets.ts';

export const TIME_KINDS = ['numbers', 'dates'] as const;

export const URGENT_ENDS = ['lowest', 'highest'] as const;
export const REPEAT_CHOICES = ['merge', 'separate'] as const;

const target = z.enum(ALL_TARGETS);

/** What the planner has decided about a file. Whatever is absent is guessed. */
export const importChoicesSchema = z
  .object({
    sheet: z.string(),
    /** Whether each job is a column, with the names down the side. */
    transposed: z.boolean(),
    /** Counted from 1. With 0 there is no header. */
    headerRow: z.int().nonnegative(),
    /** A column's name or letter, or null to leave the target unread. */
    columns: z.partialRecord(target, z.string().nullable()),
    /** The unit of time in which a column is written. */
    units: z.partialRecord(target, z.enum(TIME_UNITS)),
    /** One value for all jobs that have none of their own. */
    fill: z.partialRecord(target, z.union([z.number(), z.string()])),
    /** A row must pass every filter: by having any of its values, or with `isNot` none of them. */
    filters: z.array(
      z.object({ column: z.string(), values: z.array(z.string()), isNot: z.boolean().optional() }),
    ),
    /** For rows of one order that agree in all that is planned. */
    repeated: z.enum(REPEAT_CHOICES),
    /** For priorities that are numbers. */
    mostUrgent: z.enum(URGENT_ENDS),
    /** What the values in the status column mean. A later entry outranks an earlier one. */
    statuses: z.array(z.object({ value: z.string(), meaning: z.enum(STATUS_MEANINGS) })),
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.enum(DATE_ORDERS),
    times: z.enum(TIME_KINDS),
    /** What plain numbers count, for durations that name another unit. */
    plainUnit: z.enum(TIME_UNITS),
    hoursPerDay: z.number().positive(),
    skipBadRows: z.boolean(),
  })
  .partial();

export type ImportChoices = z.infer<typeof importChoicesSchema>;
export type TimeKind = (typeof TIME_KINDS)[number];
export type Filter = NonNullable<ImportChoices['filters']>[number];
