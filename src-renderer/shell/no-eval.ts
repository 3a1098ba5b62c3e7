import { z } from 'zod';

// The content security policy forbids the code that zod would compile as each schema is defined.
z.config({ jitless: true });
