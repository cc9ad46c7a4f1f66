const TESTS = '\\.test\\.ts$|/test/';

function forbid(name, from, to) {
  return { name, severity: 'error', from: { pathNot: TESTS, ...from }, to };
}

module.exports = {
  forbidden: [
    forbid('packages-never-import-apps', { path: '^packages/' }, { path: '^apps/' }),
    forbid(
      'engine-stands-alone',
      { path: '^packages/engine/' },
      { path: '^packages/', pathNot: '^packages/engine/' },
    ),
    forbid(
      'runs-in-a-browser',
      { path: '^(packages/(engine|contracts|ledger|records|audit)|apps/web)/src/' },
      { dependencyTypes: ['core'] },
    ),
    forbid('web-never-imports-the-server', { path: '^apps/web/' }, { path: '^apps/(api|cli)/' }),
    forbid('api-never-imports-other-apps', { path: '^apps/api/' }, { path: '^apps/(?!api/)' }),
    forbid('no-cycles', {}, { circular: true }),
    forbid('nothing-unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    exclude: { path: '^apps/[^/]+/(dist|out|generated|\\.next|next-env)' },
    // For the app's `@/` paths.
    webpackConfig: { fileName: 'scripts/lib/import-aliases.cjs' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
