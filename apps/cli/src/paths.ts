import fs from 'node:fs';
import path from 'node:path';

function findRoot(folder: string): string {
  if (fs.existsSync(path.join(folder, 'prisma', 'migrations'))) return folder;
  if (folder === path.dirname(folder)) throw new Error('This copy of Castbook is incomplete.');
  return findRoot(path.dirname(folder));
}

/** The checkout, or the installed package, which has the same layout. */
export const ROOT = findRoot(__dirname);
export const MIGRATIONS_DIR = path.join(ROOT, 'prisma', 'migrations');
export const WEB_ROOT = path.join(ROOT, 'apps', 'web', 'out');
