const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Imports point one way: renderer → core ← main. resources/scripts/check-layers.ts adds circles. */
export default {
  forbidden: [
    forbid(
      'core-stands-alone',
      { path: '^src-core' },
      { path: '^(src-main|src-renderer|resources)' },
    ),
    forbid(
      'core-is-pure',
      { path: '^src-core' },
      { path: '^node_modules/(vue|pinia|echarts|better-sqlite3)/' },
    ),
    forbid(
      'node-only-in-main',
      { path: '^(src-core|src-renderer|resources/samples)' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'renderer-never-imports-main',
      { path: '^(src-renderer|resources/samples)' },
      { path: '^src-main' },
    ),
    forbid('main-never-imports-renderer', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid(
      'only-hosts-know-hosts',
      { path: '^src-main', pathNot: '^src-main/hosts' },
      { path: '^src-main/hosts' },
    ),
    forbid(
      'app-is-above-its-parts',
      { path: '^src-main/(system|store|solver|files)' },
      { path: '^src-main/app' },
    ),
    forbid(
      'electron-only-in-its-host',
      { pathNot: '^src-main/hosts/electron' },
      { path: '^node_modules/electron/' },
    ),
    forbid(
      'sqlite-only-in-the-store',
      { pathNot: '^src-main/store' },
      { path: '^node_modules/(@types/)?better-sqlite3/' },
    ),
    forbid(
      'network-only-in-the-browser-host',
      { pathNot: '^src-main/hosts/browser' },
      { dependencyTypes: ['core'], path: '^(node:)?(https?|http2|net|tls|dgram|dns)$' },
    ),
    forbid(
      'verifier-shares-nothing-with-the-solver',
      { path: '^src-core/check/verify' },
      { path: '^src-core/solver/', reachable: true },
    ),
    forbid(
      'solver-has-one-door',
      { pathNot: '^src-core/solver/' },
      { path: '^src-core/solver/', pathNot: '^src-core/solver/index\\.ts$' },
    ),
    forbid(
      'search-and-bounds-stand-side-by-side',
      { path: '^src-core/solver/(search|bounds)/' },
      { path: '^src-core/solver/(search|bounds)/', pathNot: '^src-core/solver/$1/' },
    ),
    forbid('source-never-imports-tests', { path: '^src-' }, { path: '^tests' }),
    forbid('no-broken-imports', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
