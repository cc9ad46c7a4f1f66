import { Logger } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Client } from 'pg';
import { manifestOf } from '../archive/backup-reader';
import type { Volume } from '../archive/manifest';
import { isEncrypted } from '../archive/passphrase';
import type { Sharing } from '../archive/write-backup';
import { checksumOf, isSound, type StoredFile, writeVolume } from './volume-file';

/** Small enough for any drive, and to be written again quickly if it is damaged. */
const VOLUME_BYTES = 256 * 1024 * 1024;

/**
 * Readings and other JSON stay in every backup, however they were uploaded, because a pour cannot
 * be judged without them. So a backup that has lost its volumes still has every measurement.
 */
const SHAREABLE = `
  SELECT DISTINCT ON (hash) "plantId", hash, size FROM "Attachment" a
  WHERE CASE "mediaType"
    WHEN 'application/json' THEN false
    WHEN 'application/octet-stream' THEN (
      SELECT encode(substring(bytes FOR 64), 'hex') !~ '^(20|09|0a|0d)*(7b|5b)'
      FROM "AttachmentChunk" c WHERE c."plantId" = a."plantId" AND c.hash = a.hash AND index = 0)
    ELSE true
  END`;

function inBatches(files: StoredFile[]): StoredFile[][] {
  const batches: StoredFile[][] = [];
  let room = 0;
  for (const file of files) {
    if (file.size > room || batches.length === 0) {
      batches.push([]);
      room = VOLUME_BYTES;
    }
    batches.at(-1)?.push(file);
    room -= file.size;
  }
  return batches;
}

export interface SharingSetting {
  folder: string;
  passphrase?: string;
  /** How the names of new volumes begin and end. */
  prefix: string;
  extension: string;
  /** The paths of earlier backups, newest first. */
  earlier(): Promise<string[]>;
}

/** One backup's use of volumes: it takes over the last backup's, and writes what they lack. */
export class VolumeSharing implements Sharing {
  private readonly written: string[] = [];

  constructor(private readonly setting: SharingSetting) {}

  async share(snapshot: Client): Promise<Volume[]> {
    const { rows } = await snapshot.query<StoredFile>(SHAREABLE);
    if (rows.length === 0) return [];
    const wanted = new Map(rows.map((file) => [file.hash, file]));
    const volumes: Volume[] = [];
    for (const volume of await this.lastVolumes()) {
      const files = volume.hashes.flatMap((hash) => wanted.get(hash) ?? []);
      if (!(await this.isWorthKeeping(volume, files))) continue;
      volumes.push({ ...volume, hashes: files.map(({ hash }) => hash) });
      files.forEach(({ hash }) => wanted.delete(hash));
    }

    // One that was altered in the database stays in the backup, so that a restore reports it.
    const sound: StoredFile[] = [];
    for (const file of wanted.values()) if (await isSound(snapshot, file)) sound.push(file);
    for (const files of inBatches(sound)) volumes.push(await this.write(snapshot, files));
    return volumes;
  }

  async confirm(volumes: Volume[]): Promise<void> {
    for (const { name } of volumes) await fs.access(this.pathOf(name));
  }

  /** After a failure, so that each new try on a full disk does not leave more behind. */
  async undo(): Promise<void> {
    for (const name of this.written) await fs.rm(this.pathOf(name), { force: true });
  }

  /** Only from a backup that today's passphrase opens, since its volumes have the same one. */
  private async lastVolumes(): Promise<Volume[]> {
    const { passphrase, earlier } = this.setting;
    for (const file of await earlier()) {
      if ((await isEncrypted(file).catch(() => undefined)) !== Boolean(passphrase)) continue;
      const manifest = await manifestOf(file, passphrase).catch(() => undefined);
      if (manifest?.volumes) return manifest.volumes;
    }
    return [];
  }

  /** Every backup rests on the one copy, so it is read again each time. */
  private async isWorthKeeping(volume: Volume, needed: StoredFile[]): Promise<boolean> {
    const neededBytes = needed.reduce((sum, { size }) => sum + size, 0);
    if (needed.length < volume.hashes.length && neededBytes < volume.bytes / 2) return false;
    const checksum = await checksumOf(this.pathOf(volume.name)).catch(() => undefined);
    if (checksum === volume.sha256) return true;
    new Logger('Backups').warn(`${volume.name} is damaged or gone. Its files are copied again.`);
    return false;
  }

  private async write(snapshot: Client, files: StoredFile[]): Promise<Volume> {
    const { prefix, extension, passphrase } = this.setting;
    const name = `${prefix}-attachments-${randomUUID().slice(0, 8)}.${extension}`;
    const target = this.pathOf(name);
    await writeVolume(snapshot, files, target, passphrase);
    this.written.push(name);
    const { size: bytes } = await fs.stat(target);
    return { name, bytes, sha256: await checksumOf(target), hashes: files.map(({ hash }) => hash) };
  }

  private pathOf(name: string): string {
    return path.join(this.setting.folder, name);
  }
}
