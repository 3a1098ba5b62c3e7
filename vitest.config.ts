import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Many tests wait for a child process, so even two cores have room for two.
    maxWorkers: 2,
    // Only to catch a hang: no test depends on the machine's speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'core',
          include: ['tests/core/**/*.test.ts'],
          // Vite turns each use of an import into a getter's call, which slows the solver's loops.
          experimental: { viteModuleRunner: false },
          // These tests mock nothing, so their files can share warmed-up code.
          isolate: false,
        },
      },
      {
        extends: true,
        plugins: [vue()],
        test: { name: 'app', include: ['tests/{main,renderer}/**/*.test.ts'] },
      },
    ],
  },
});
