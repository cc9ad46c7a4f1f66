import { createTestDatabase } from '../../../api/test/database';
import { withClient } from './connect';
import { migrate } from './migrate';

const migration = (name, sql = `CREATE TABLE t${name} ()`) => ({ name, sql, checksum: sql });
const [first, second, third] = ['1', '2', '3'].map((name) => migration(name));

let database;
beforeEach(async () => (database = await createTestDatabase({ migrated: false })));
afterEach(() => database.drop());

const apply = (migrations, beforeUpgrade?) => migrate(database.url, { migrations, beforeUpgrade });

test('applies a migration that arrives after a later one', async () => {
  expect(await apply([first, third])).toEqual(['1', '3']);
  expect(await apply([first, second, third])).toEqual(['2']);
  expect(await apply([first, second, third])).toEqual([]);
});

test('applies each once when two servers start together', async () => {
  const applied = await Promise.all([apply([first, second]), apply([first, second])]);
  expect(applied.flat()).toEqual(['1', '2']);
});

test('refuses newer data and an edited migration', async () => {
  await apply([first, second]);
  await expect(apply([first])).rejects.toThrow('newer Castbook');
  await expect(apply([first, migration('2', 'SELECT 1')])).rejects.toThrow('2 was edited');
});

test('leaves nothing of a migration that fails', async () => {
  await expect(apply([migration('1', 'CREATE TABLE half (); nonsense')])).rejects.toThrow('undone');
  const { rows } = await withClient(database.url, (c) => c.query("SELECT to_regclass('half') t"));
  expect(rows).toEqual([{ t: null }]);
});

test('changes a database in use only after the step before it has succeeded', async () => {
  const failing = () => Promise.reject(new Error('disk full'));
  await apply([first], failing);
  await apply([first], failing);
  await expect(apply([first, second], failing)).rejects.toThrow('disk full');
  expect(await apply([first, second])).toEqual(['2']);
});
