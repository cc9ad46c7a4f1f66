const TESTS = '\\.test\\.ts$|/test/';

function forbid(name, from, to) {
  return { name, severity: 'error', from: { pathNot: TESTS, ...from }, to };
}

/** Each folder may import only those before it. */
function layers(root, folders) {
  return folders.map((folder, index) =>
    forbid(
      `${root}/${folder} imports only the layers below it`,
      { path: `^${root}/${folder}/` },
      { path: `^${root}/`, pathNot: `^${root}/(${folders.slice(0, index + 1).join('|')})/` },
    ),
  );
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
    ...layers('apps/api/src', ['platform', 'access', 'ledger', 'features']),
    ...layers('apps/web/src', [
      'lib',
      'ui',
      'data/api',
      'data/offline',
      'data/hooks',
      'components',
      'features',
      'shell',
    ]),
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
