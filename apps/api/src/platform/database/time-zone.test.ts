import { hoursAgo, planPour } from '@castbook/records/test/planning';
import { Client } from 'pg';
import { createTestDatabase } from '../../../test/database';
import { temporaryKeysDir } from '../../../test/empty-server';
import { setUpPlant } from '../../../test/staff';
import { startServer } from '../../start-server';
import { Database } from './database';

const keysDir = temporaryKeysDir();

test("a database's own time zone and date style shift no time", async () => {
  const { url, drop } = await createTestDatabase();
  const name = new URL(url).pathname.slice(1);
  const owner = new Client(url);
  await owner.connect();
  await owner.query(`ALTER DATABASE ${name} SET timezone = 'America/Chicago'`);
  await owner.query(`ALTER DATABASE ${name} SET datestyle = 'SQL, DMY'`);
  const server = await startServer({ databaseUrl: url, keysDir, host: '127.0.0.1', port: 0 });
  try {
    const staff = await setUpPlant(server.setupLink!);
    const { pourId } = await planPour(staff);
    const measuredAt = hoursAgo(2);
    const id = await staff.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt });
    const read = await server.app.get(Database).ledgerEntry.findUniqueOrThrow({ where: { id } });
    expect(read.measuredAt.toISOString()).toBe(measuredAt);
    const { rows } = await owner.query('SELECT "placedAt" FROM "Pour"');
    expect(rows).toEqual([{ placedAt: new Date(measuredAt) }]);
  } finally {
    await Promise.all([owner.end(), server.close()]);
    await drop();
  }
});
