import type { BackupFile, BackupReason } from '@castbook/contracts';
import { HOUR_MS } from '@castbook/engine';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { type BackupSource, PARTIAL_SUFFIX, writeBackup } from './archive/write-backup';
import { expiredBackups } from './retention';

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

  async add(source: BackupSource, reason: BackupReason, now = new Date()): Promise<string> {
    const time = now.toISOString().slice(0, 19).replaceAll(':', '');
    const extension = source.backupPassphrase ? 'tar.gz.age' : 'tar.gz';
    const file = this.pathOf(`castbook-${time}Z-${reason}.${extension}`);
    await this.removeAbandoned();
    await writeBackup(source, file);
    return file;
  }

  async prune(keepDays: number): Promise<void> {
    for (const { name } of expiredBackups(await this.list(), keepDays)) {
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
