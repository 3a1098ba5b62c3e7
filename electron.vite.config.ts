import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { build, type Plugin } from 'vite';

/** Timing notes would be all that an ordinary build prints. */
const checks = { bundlerTimings: false };

/** One CommonJS file with no imports of its own is the safest worker inside an asar. */
function worker(source: string, fileName: string): Plugin {
  return {
    name: `dueline:${fileName}`,
    async writeBundle() {
      await build({
        configFile: false,
        logLevel: 'warn',
        ssr: { noExternal: true },
        build: {
          ssr: source,
          target: 'node24',
          outDir: 'out/main',
          emptyOutDir: false,
          rolldownOptions: {
            output: { format: 'cjs', entryFileNames: fileName, codeSplitting: false },
          },
        },
      });
    },
  };
}

export default defineConfig({
  main: {
    plugins: [
      worker('src-main/solver/worker.ts', 'worker.cjs'),
      worker('src-main/files/file-worker.ts', 'file-worker.cjs'),
    ],
    build: {
      rolldownOptions: {
        input: {
          electron: 'src-main/hosts/electron/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
        },
        checks,
        // installation.ts finds the package from its own place, so chunks stay beside the entries.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: 'src-main/hosts/electron/preload.ts',
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    build: {
      minify: true,
      // The files come from the local disk, where size matters little.
      chunkSizeWarningLimit: 2_000,
      rolldownOptions: { input: 'src-renderer/index.html', checks },
    },
  },
});
