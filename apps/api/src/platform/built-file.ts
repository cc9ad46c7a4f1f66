import path from 'node:path';

/** A file that the build puts beside the server. */
export function builtFile(name: string): string {
  return path.join(process.env.CASTBOOK_BUNDLE_DIR ?? __dirname, name);
}
