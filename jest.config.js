const swc = [
  '@swc/jest',
  {
    jsc: {
      target: 'es2023',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
    },
  },
];

/** These ship only as ES modules, which Jest must turn into CommonJS. */
const ES_MODULES = [
  '@nestjs',
  '@noble',
  '@peculiar',
  'asn1js',
  '@prisma/client/runtime/.*mjs',
  'aedes',
  'd3-',
  'internmap',
  'temporal-polyfill',
  'temporal-utils',
  'simple-statistics',
  'openid-client',
  'oauth4webapi',
  'jose',
  'marked',
];

const common = {
  transform: { '\\.m?[jt]s$': swc },
  transformIgnorePatterns: [
    `/node_modules/(?!${ES_MODULES.join('|')})`,
    '<rootDir>/(scripts/|apps/cli/bundle)',
  ],
  // A global is slow to reach inside Jest's sandbox, and the engine reaches these all the time.
  sandboxInjectedGlobals: ['Array', 'JSON', 'Map', 'Math', 'Object', 'Set'],
  modulePathIgnorePatterns: ['/\\.next/', '<rootDir>/apps/cli/dist/'],
};

module.exports = {
  testTimeout: 60_000,
  projects: [
    {
      ...common,
      displayName: 'pure',
      testMatch: ['<rootDir>/{packages/*,apps/web}/{src,manual}/**/*.test.ts'],
    },
    {
      ...common,
      displayName: 'server',
      testMatch: ['<rootDir>/apps/{api,cli}/**/*.test.ts'],
      globalSetup: '<rootDir>/apps/api/test/global-setup.cjs',
      globalTeardown: '<rootDir>/apps/api/test/global-teardown.cjs',
    },
  ],
};
