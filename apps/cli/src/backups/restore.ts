import {
  BackupReader,
  type KeyFile,
  listTables,
  loadTables,
  type Manifest,
  type Verification,
  verifyRestored,
  withRecovery,
} from '@castbook/api';
import { formatNumber } from '@castbook/engine';
import fs from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import { LOCKS, withClient } from '../database/connect';
import { applyMigration, pendingMigrations, readMigrations } from '../database/migrate';
import { type Storage, withDatabase } from '../database/with-database';
import { CommandError, EXIT } from '../exit';
import { howToStart } from '../how-to-start';

const FAULTS_SHOWN = 20;

function refuseOtherKeys(keys: KeyFile[], keysDir: string): void {
  for (const { name, bytes } of keys) {
    const file = path.join(keysDir, name);
    if (!fs.existsSync(file) || fs.readFileSync(file).equals(bytes)) continue;
    throw new CommandError(`${file} is another key than the backup's. Nothing was overwritten.`);
  }
}

function writeKeys(keys: KeyFile[], keysDir: string): void {
  for (const { name, bytes } of keys) {
    const file = path.join(keysDir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    if (!fs.existsSync(file)) fs.writeFileSync(file, bytes, { mode: 0o600, flush: true });
  }
}

async function refuseUnlessEmpty(client: Client): Promise<void> {
  if ((await listTables(client)).length === 0) return;
  const advice = process.env.DATABASE_URL
    ? 'Point DATABASE_URL at an empty database.'
    : 'Give --data a new folder.';
  throw new CommandError(`There is data here already, and a restore never overwrites. ${advice}`);
}

/** Builds the tables as they were when the backup was taken, fills them, then upgrades them. */
async function load(client: Client, reader: BackupReader, manifest: Manifest): Promise<void> {
  const known = readMigrations();
  const later = pendingMigrations(known, manifest.migrations);
  const earlier = manifest.migrations.flatMap(({ name }) => known.filter((m) => m.name === name));
  for (const migration of earlier) await applyMigration(client, migration);
  await loadTables(client, reader, manifest);
  // This database's zone says nothing of the one in which the backup's times were stored.
  await client.query(`SET LOCAL TIME ZONE 'UTC'`);
  for (const migration of later) await applyMigration(client, migration);
  await client.query('ANALYZE');
}

/** A copy that is restored for a test must not take the plant's readings, or send its alerts. */
async function pauseConnections(client: Client): Promise<void> {
  const brokers = await client.query(
    'UPDATE "SensorBroker" SET "isPaused" = true, "isConnected" = false',
  );
  const routes = await client.query('UPDATE "AlertRoute" SET "isPaused" = true');
  if (!brokers.rowCount && !routes.rowCount) return;
  console.log(
    'The MQTT broker, e-mail and webhook stay off in the restored plant. An administrator can ' +
      'turn them on under Plant, Live sensors and alerts.',
  );
}

/** In one transaction, so that a damaged file or a kill leaves the database empty. */
function restoreInto(
  storage: Storage,
  reader: BackupReader,
  manifest: Manifest,
): Promise<Verification> {
  return withClient(storage.databaseUrl, async (client) => {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCKS.migrating})`);
    await refuseUnlessEmpty(client);
    const keys = await reader.keys();
    refuseOtherKeys(keys, storage.keysDir);

    console.log(`Restoring the backup taken at ${manifest.takenAt}...`);
    await load(client, reader, manifest);
    await pauseConnections(client);
    console.log('Verifying...');
    const verification = await verifyRestored(client);
    writeKeys(keys, storage.keysDir);
    await client.query('COMMIT');
    return verification;
  });
}

function report({ records, chains, attachments, faults }: Verification, dataDir: string): void {
  const [recordCount, chainCount, fileCount] = [records, chains, attachments].map((count) =>
    formatNumber(count, 0),
  );
  console.log(
    `Restored. Records: ${recordCount}. Chains: ${chainCount}. Attachments: ${fileCount}.`,
  );
  if (faults.length > 0) {
    const lines = [
      `NOT VERIFIED. Faults in the data that was backed up: ${faults.length}.`,
      ...faults.slice(0, FAULTS_SHOWN).map(({ message }) => `  ${message}`),
      'Everything is restored as it stood. An earlier backup may be sound.',
    ];
    throw new CommandError(lines.join('\n'), EXIT.failed);
  }
  console.log('All of them verify, and the restore is recorded in the ledger.');
  console.log(`From now on, start with: ${howToStart(`--data "${path.resolve(dataDir)}"`)}`);
}

export async function restore(file: string, dataDir: string): Promise<void> {
  if (!fs.existsSync(file)) throw new CommandError(`There is no file ${file}.`);
  const reader = new BackupReader(file, process.env.CASTBOOK_BACKUP_PASSPHRASE);
  try {
    const manifest = await reader.manifest();
    // Refuses a newer backup before anything is made.
    pendingMigrations(readMigrations(), manifest.migrations);
    await withDatabase(
      dataDir,
      async (storage) => {
        const verification = await restoreInto(storage, reader, manifest);
        await withRecovery(storage, (each) => each.recordRestore(manifest.takenAt, verification));
        report(verification, dataDir);
      },
      { create: true, asItIs: true },
    );
  } finally {
    await reader.close();
  }
}
