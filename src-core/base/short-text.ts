import { z } from 'zod';
import { LIMITS } from './limits.ts';

export const shortText = z.string().max(LIMITS.textLength);
