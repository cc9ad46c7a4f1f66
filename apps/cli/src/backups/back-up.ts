import { listTables, writeBackup } from '@castbook/api';
import { formatNumber } from '@castbook/engine';
import fs from 'node:fs';
import { withClient } from '../database/connect';
import { type Storage, withDatabase } from '../database/with-database';
import { CommandError, messageOf } from '../exit';

async function write(storage: Storage, file: string): Promise<void> {
  const tables = await withClient(storage.databaseUrl, listTables);
  if (tables.length === 0) throw new CommandError('The database is empty: nothing to back up.');

  const rows = await writeBackup(storage, file).catch((error: unknown) => {
    throw new CommandError(`The backup failed, and ${file} was not written: ${messageOf(error)}`);
  });
  const records = formatNumber(rows.LedgerEntry ?? 0, 0);
  const megabytes = formatNumber(fs.statSync(file).size / 1e6, 2);
  console.log(`Backed up ${records} records to ${file} (${megabytes} MB).`);
  if (storage.backupPassphrase) console.log('It cannot be restored without its passphrase.');
  if (!fs.existsSync(storage.keysDir)) {
    console.log(`It holds no keys, because there is no ${storage.keysDir}.`);
  } else if (!storage.backupPassphrase) {
    console.log('It holds the keys too, so keep it private.');
  }
  if (!storage.backupPassphrase) {
    console.log(
      'It is not encrypted, because CASTBOOK_BACKUP_PASSPHRASE is not set in this window.',
    );
  }
}

export async function backUp(dataDir: string, file: string): Promise<void> {
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    throw new CommandError(`${file} is not a file. Give --out the name of the file to write.`);
  }
  await withDatabase(dataDir, (storage) => write(storage, file), { asItIs: true });
}
