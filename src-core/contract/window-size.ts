import { z } from 'zod';

export const WINDOW_SIZE_KEY = 'windowSize';
/** Fits above the task bar of a 1366×768 screen at 150%. */
export const SMALLEST_WINDOW = { width: 880, height: 460 };

const windowSizeSchema = z.object({
  width: z.int().min(SMALLEST_WINDOW.width),
  height: z.int().min(SMALLEST_WINDOW.height),
  maximised: z.boolean().default(false),
});

export type WindowSize = z.infer<typeof windowSizeSchema>;

/** Takes the stored preference, whatever it holds. */
export function windowSizeFrom(stored: unknown): WindowSize {
  return windowSizeSchema.safeParse(stored).data ?? { width: 1440, height: 900, maximised: false };
}
