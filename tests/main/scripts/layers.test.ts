import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../../src-main/system/installation.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

/** Runs the real check on a project in which each file imports only a type from those listed. */
function checkLayers(project: Record<string, string[]>) {
  const cwd = temporaryFolder();
  for (const folder of ['src-core', 'src-main', 'src-renderer', 'resources/samples'])
    mkdirSync(join(cwd, folder), { recursive: true });
  for (const [file, imports] of Object.entries(project)) {
    const code = imports
      .map((path, at) => `import type { T as T${at} } from '${path}';\n`)
      .join('');
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(
      join(cwd, file),
      file.endsWith('.vue') ? `<script setup lang="ts">\n${code}</script>` : code,
    );
  }
  const script = join(PACKAGE_FOLDER, 'resources/scripts/check-layers.ts');
  const { status, stdout } = spawnSync(process.execPath, [script], { cwd, encoding: 'utf8' });
  return { status, errors: stdout.match(/(?<=error ).*/g) ?? [] };
}

test('folders in one order pass, with their own files above one subfolder and below another', () => {
  expect(
    checkLayers({
      'src-main/a/top/x.ts': ['../own.ts', '../bottom/x.ts'],
      'src-main/a/own.ts': ['./bottom/x.ts', './other.ts'],
      'src-main/a/other.ts': [],
      'src-main/a/bottom/x.ts': ['../../b/x.ts'],
      'src-main/b/x.ts': [],
    }),
  ).toEqual({ status: 0, errors: [] });
});

test('circles of types are refused: between files, folders at any depth, and a folder and its own', () => {
  expect(
    checkLayers({
      'src-main/files/A.vue': ['./b.ts'],
      'src-main/files/b.ts': ['./A.vue'],

      'src-main/deep/a/in/x.ts': ['../../b/x.ts'],
      'src-main/deep/a/y.ts': [],
      'src-main/deep/b/x.ts': ['../c/x.ts'],
      'src-main/deep/c/x.ts': ['../a/y.ts'],

      'src-main/own/roof.ts': ['./sub/x.ts'],
      'src-main/own/sub/x.ts': ['../ground.ts'],
      'src-main/own/ground.ts': [],
    }),
  ).toEqual({
    status: 1,
    errors: [
      'no-file-circles: src-main/files/A.vue → src-main/files/b.ts → src-main/files/A.vue',
      'no-folder-circles: src-main/deep/a → src-main/deep/b → src-main/deep/c → src-main/deep/a',
      'no-folder-circles: src-main/own/* → src-main/own/sub → src-main/own/*',
    ],
  });
});

test('an import against the layers is refused, though it closes no circle', () => {
  expect(checkLayers({ 'src-core/x.ts': ['../src-main/x.ts'], 'src-main/x.ts': [] })).toEqual({
    status: 1,
    errors: ['core-stands-alone: src-core/x.ts → src-main/x.ts'],
  });
});
