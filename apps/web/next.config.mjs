import path from 'node:path';

/** @type {import('next').NextConfig} */
export default {
  // The API serves these files on its own port, and a tablet can keep them all.
  output: 'export',
  trailingSlash: true,
  reactStrictMode: true,
  devIndicators: false,
  agentRules: false,
  turbopack: { root: path.join(import.meta.dirname, '../..') },
  // `npm run typecheck` does this, for the whole workspace.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    turbopackFileSystemCacheForBuild: true,
  },
};
