import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [vue()],
  test: {
    include: ['tests/{core,main,renderer}/**/*.test.ts'],
    // Many tests wait for a child process, so even two cores have room for two.
    maxWorkers: 2,
    // Only to catch a hang: no test depends on the machine's speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
