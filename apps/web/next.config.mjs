import path from 'node:path';
import { smallZod } from './small-zod.mjs';

const isBuild = process.env.NODE_ENV === 'production';

/** @type {import('next').NextConfig} */
export default {
  // The API serves these files on its own port, and a tablet can keep them all.
  output: 'export',
  trailingSlash: true,
  reactStrictMode: true,
  devIndicators: false,
  agentRules: false,
  turbopack: {
    root: path.join(import.meta.dirname, '../..'),
    resolveAlias: isBuild ? { 'zod/mini': smallZod() } : {},
  },
  // `npm run typecheck` does this, for the whole workspace.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    turbopackFileSystemCacheForBuild: true,
    // The rest keep the stressing sheet's script small.
    turbopackMinifyBeforeChunking: false,
    turbopackMangleExportNames: true,
    turbopackCjsTreeShaking: true,
    turbopackCjsScopeHoisting: true,
    turbopackCrossModuleConstants: true,
    turbopackChunking: { minChunkSize: 200_000, maxMergeChunkSize: 800_000 },
    clientRouterFilter: false,
  },
};
