import {
  BackupReader,
  type KeyFile,
  listTables,
  loadTables,
  loadVolumes,
  type Manifest,
  type Verification,
  verifyRestored,
  VOLUME_NAME,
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
import { refuseLacking } from './lacking-volumes';

const FAULTS_SHOWN = 20;

export interface RestoreOptions {
  data: string;
  allowMissingAttachments?: boolean;
}

interface OpenBackup {
  reader: BackupReader;
  manifest: Manifest;
  /** Where it lies, with any volumes of attachments. */
  folder: string;
  passphrase?: string;
  mayLackAttachments: boolean;
}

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

/**
 * Builds the tables as they were when the backup was taken, fills them, then upgrades them.
 * Gives the hashes of the attachments that it had to do without.
 */
async function load(client: Client, backup: OpenBackup): Promise<string[]> {
  const { reader, manifest, folder, passphrase } = backup;
  const known = readMigrations();
  const later = pendingMigrations(known, manifest.migrations);
  const earlier = manifest.migrations.flatMap(({ name }) => known.filter((m) => m.name === name));
  for (const migration of earlier) await applyMigration(client, migration);
  await loadTables(client, reader, manifest);
  const lacking = await loadVolumes(client, manifest.volumes ?? [], folder, passphrase);
  if (!backup.mayLackAttachments) refuseLacking(lacking, folder);
  // This database's zone says nothing of the one in which the backup's times were stored.
  await client.query(`SET LOCAL TIME ZONE 'UTC'`);
  for (const migration of later) await applyMigration(client, migration);
  await client.query('ANALYZE');
  return lacking.flatMap(({ hashes }) => hashes);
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
function restoreInto(storage: Storage, backup: OpenBackup): Promise<Verification> {
  return withClient(storage.databaseUrl, async (client) => {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCKS.migrating})`);
    await refuseUnlessEmpty(client);
    const keys = await backup.reader.keys();
    refuseOtherKeys(keys, storage.keysDir);

    console.log(`Restoring the backup taken at ${backup.manifest.takenAt}...`);
    const missing = await load(client, backup);
    await pauseConnections(client);
    console.log('Verifying...');
    const verification = await verifyRestored(client, missing);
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

export async function restore(file: string, options: RestoreOptions): Promise<void> {
  const { data: dataDir, allowMissingAttachments: mayLackAttachments = false } = options;
  if (!fs.existsSync(file)) throw new CommandError(`There is no file ${file}.`);
  if (VOLUME_NAME.test(path.basename(file))) {
    throw new CommandError(
      `${file} holds only attachments. Name a backup beside it that has "nightly" or "manual" in its name.`,
    );
  }
  const passphrase = process.env.CASTBOOK_BACKUP_PASSPHRASE;
  const folder = path.dirname(fs.realpathSync(file));
  const reader = new BackupReader(file, passphrase);
  try {
    const manifest = await reader.manifest();
    // Refuses a newer backup before anything is made.
    pendingMigrations(readMigrations(), manifest.migrations);
    await withDatabase(
      dataDir,
      async (storage) => {
        const backup = { reader, manifest, folder, passphrase, mayLackAttachments };
        const verification = await restoreInto(storage, backup);
        await withRecovery(storage, (each) => each.recordRestore(manifest.takenAt, verification));
        report(verification, dataDir);
      },
      { create: true, asItIs: true },
    );
  } finally {
    await reader.close();
  }
}
