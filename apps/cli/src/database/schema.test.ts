import fs from 'node:fs';
import path from 'node:path';
import { createTestDatabase } from '../../../api/test/database';
import { ROOT } from '../paths';
import { connect } from './connect';

let database, client;

beforeAll(async () => {
  database = await createTestDatabase();
  client = await connect(database.url);
});

afterAll(async () => {
  await client.end();
  await database.drop();
});

const ledgerSchema = fs.readFileSync(path.join(ROOT, 'prisma/schema/ledger.prisma'), 'utf8');
const ledgerTables = [...ledgerSchema.matchAll(/^model (\w+)/gm)].map((match) => match[1]);

describe.each(ledgerTables)('%s', (table) => {
  test.each([
    `UPDATE "${table}" SET "plantId" = "plantId"`,
    `DELETE FROM "${table}"`,
    `TRUNCATE "${table}" CASCADE`,
  ])('refuses %s', async (sql) => {
    await expect(client.query(sql)).rejects.toThrow(`${table} is append-only`);
  });
});

test('the ledger cannot be emptied by way of its plant', async () => {
  await expect(client.query('TRUNCATE "Plant" CASCADE')).rejects.toThrow('append-only');
});

test('every foreign key leads an index', async () => {
  const { rows } = await client.query(`
    SELECT conname FROM pg_constraint c
    WHERE contype = 'f' AND connamespace = current_schema()::regnamespace AND NOT EXISTS (
      SELECT FROM pg_index i
      WHERE i.indrelid = c.conrelid AND i.indpred IS NULL
        AND (i.indkey::int2[])[0:cardinality(c.conkey) - 1] @> c.conkey
    )`);
  expect(rows).toEqual([]);
});
