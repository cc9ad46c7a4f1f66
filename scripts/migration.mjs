// npm run migration -- NAME [--empty]: writes what the migrations lack to match prisma/schema.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { generatePrismaClient } from './lib/prisma-client.mjs';
import { inRoot } from './lib/project.mjs';
import { missingSql } from './lib/schema-diff.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { empty: { type: 'boolean' } },
});
const name = positionals.join('_').toLowerCase().replaceAll(/\W+/g, '_');
if (!name) {
  console.error('Name the migration: npm run migration -- add_shipments');
  process.exit(2);
}

const sql = values.empty ? '' : await missingSql();
if (sql === undefined) {
  console.log('The migrations already match the schema. For hand-written SQL, add --empty.');
} else {
  const time = new Date().toISOString().replaceAll(/\D/g, '').slice(0, 14);
  const folder = `prisma/migrations/${time}_${name}`;
  fs.mkdirSync(inRoot(folder));
  fs.writeFileSync(inRoot(folder, 'migration.sql'), sql);
  console.log(`${sql}\nWrote ${folder}/migration.sql`);
  generatePrismaClient();
}
