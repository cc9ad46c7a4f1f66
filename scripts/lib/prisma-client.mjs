import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { inRoot, ROOT } from './project.mjs';

const STAMP = inRoot('apps/api/src/platform/database/generated/.schema-hash');

export function readSchemaFiles() {
  const names = fs.readdirSync(inRoot('prisma/schema')).filter((name) => name.endsWith('.prisma'));
  return names.sort().map((name) => ({
    path: name,
    content: fs.readFileSync(inRoot('prisma/schema', name), 'utf8'),
  }));
}

/** Does nothing if the client was made from this schema by this Prisma. */
export function generatePrismaClient() {
  const hash = createHash('sha256')
    .update(JSON.stringify(readSchemaFiles()))
    .update(fs.readFileSync(inRoot('node_modules/prisma/package.json')))
    .digest('hex');
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === hash) return;

  console.error('Generating the database client...');
  const prisma = inRoot('node_modules/prisma/build/index.js');
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'prisma/schema'], {
    cwd: ROOT,
    stdio: 'pipe',
    // Generating never runs the native engine, but would download it unless this names a file.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: inRoot('package.json') },
  });
  fs.writeFileSync(STAMP, hash);
}
