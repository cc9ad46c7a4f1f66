import { DAY_MS } from '@castbook/engine';
import fs from 'node:fs/promises';
import path from 'node:path';
import { PARTIAL_SUFFIX } from '../archive/archive-file';
import { manifestOf } from '../archive/backup-reader';
import { VOLUME_NAME } from '../archive/manifest';

/** Also a backup that someone has renamed in order to keep it. */
const MAY_BE_BACKUP = /\.(gz|tgz|age)$/i;

/**
 * The volumes that no backup in the folder needs. It gives none while it cannot be sure: when a
 * backup is being written, or when one cannot be read, as after a change of passphrase.
 */
export async function unneededVolumes(
  folder: string,
  names: string[],
  passphrase?: string,
): Promise<string[]> {
  if (names.some((name) => name.endsWith(PARTIAL_SUFFIX))) return [];
  const unneeded = new Set<string>();
  for (const name of names.filter((each) => VOLUME_NAME.test(each))) {
    // A new one's backup may be on its way, as while the folder is copied back from another disk.
    const { mtimeMs } = await fs.stat(path.join(folder, name));
    if (Date.now() - mtimeMs > DAY_MS) unneeded.add(name);
  }

  for (const name of names.filter((each) => MAY_BE_BACKUP.test(each) && !VOLUME_NAME.test(each))) {
    if (unneeded.size === 0) break;
    const manifest = await manifestOf(path.join(folder, name), passphrase).catch(() => undefined);
    if (!manifest) return [];
    manifest.volumes?.forEach((volume) => unneeded.delete(volume.name));
  }
  return [...unneeded];
}
