import type { BackupFile, BackupReason } from '@castbook/contracts';
import { HOUR_MS } from '@castbook/engine';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { PARTIAL_SUFFIX } from './archive/archive-file';
import { VOLUME_NAME } from './archive/manifest';
import { type BackupSource, writeBackup } from './archive/write-backup';
import { expiredBackups } from './retention';
import { unneededVolumes } from './volumes/unneeded-volumes';
import { VolumeSharing } from './volumes/volume-sharing';

const NAME =
  /^castbook-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z-(nightly|manual|upgrade)\.tar\.gz(\.age)?$/;

/** The backups that Castbook makes by itself. The files are the only list, so it cannot be wrong. */
export class BackupFolder {
  constructor(readonly folder: string) {}

  /** Newest first. Files with other names are not Castbook's, and are left alone. */
  async list(): Promise<BackupFile[]> {
    const backups: BackupFile[] = [];
    for (const name of await this.names()) {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
      const stats = reason && (await fs.stat(this.pathOf(name)).catch(() => undefined));
      if (!stats) continue;
      const takenAt = `${hour}:${minute}:${second}.000Z`;
      backups.push({ name, takenAt, reason: reason as BackupReason, bytes: stats.size });
    }
    return backups;
  }

  /** The room that the attachments which the backups share take up. */
  async sharedBytes(): Promise<number> {
    let bytes = 0;
    for (const name of (await this.names()).filter((each) => VOLUME_NAME.test(each))) {
      bytes += (await fs.stat(this.pathOf(name)).catch(() => undefined))?.size ?? 0;
    }
    return bytes;
  }

  /** It is one whole file, which an earlier Castbook could restore, unless it `shares` attachments. */
  async add(
    source: BackupSource,
    reason: BackupReason,
    { now = new Date(), shares = false } = {},
  ): Promise<string> {
    const { backupPassphrase: passphrase } = source;
    const prefix = `castbook-${now.toISOString().slice(0, 19).replaceAll(':', '')}Z`;
    const extension = passphrase ? 'tar.gz.age' : 'tar.gz';
    const file = this.pathOf(`${prefix}-${reason}.${extension}`);
    const earlier = async (): Promise<string[]> =>
      (await this.list()).map(({ name }) => this.pathOf(name));
    const sharing = shares
      ? new VolumeSharing({ folder: this.folder, passphrase, prefix, extension, earlier })
      : undefined;
    await this.removeAbandoned();
    await this.removeUnneededVolumes(passphrase);
    try {
      await writeBackup(source, file, sharing);
    } catch (error) {
      if (!existsSync(file)) await sharing?.undo();
      throw error;
    }
    return file;
  }

  /** Backups go before their volumes, so a crash part-way leaves none that lacks something. */
  async prune(keepDays: number, passphrase?: string): Promise<void> {
    for (const { name } of expiredBackups(await this.list(), keepDays)) {
      await fs.rm(this.pathOf(name), { force: true });
    }
    await this.removeUnneededVolumes(passphrase);
  }

  private async removeUnneededVolumes(passphrase?: string): Promise<void> {
    for (const name of await unneededVolumes(this.folder, await this.names(), passphrase)) {
      await fs.rm(this.pathOf(name), { force: true });
    }
  }

  /** What a kill in the middle of a backup left. */
  private async removeAbandoned(): Promise<void> {
    for (const name of await this.names()) {
      if (!name.startsWith('castbook-') || !name.endsWith(PARTIAL_SUFFIX)) continue;
      const { mtimeMs } = await fs.stat(this.pathOf(name));
      if (Date.now() - mtimeMs > HOUR_MS) await fs.rm(this.pathOf(name), { force: true });
    }
  }

  private async names(): Promise<string[]> {
    return existsSync(this.folder) ? (await fs.readdir(this.folder)).sort().reverse() : [];
  }

  private pathOf(name: string): string {
    return path.join(this.folder, name);
  }
}
