import type { Sha256 } from '@castbook/ledger';
import type { Finding } from './finding';
import { ATTACHMENTS_FOLDER, CHECKPOINT_PATH, RECORDS_PATH } from './format';
import type { Bundle } from './read-bundle';

/** The attachments by the hash in their name, which is the hash that records know them by. */
export function attachmentsOf({ files }: Bundle): Map<string, Uint8Array> {
  const paths = [...files].filter(([path]) => path.startsWith(ATTACHMENTS_FOLDER));
  return new Map(
    paths.map(([path, bytes]) => [path.slice(ATTACHMENTS_FOLDER.length).slice(0, 64), bytes]),
  );
}

/** That the zip holds exactly the files that were signed. */
export function checkFiles(
  { files, repeatedPaths, checkpoint }: Bundle,
  sha256: Sha256,
): Finding[] {
  const messages = repeatedPaths.map((path) => `The zip holds ${path} twice.`);
  const signed = new Map(Object.entries(checkpoint?.files ?? {}));
  for (const path of signed.keys()) {
    if (!files.has(path)) messages.push(`The file ${path} is missing.`);
  }
  for (const [path, bytes] of checkpoint ? files : []) {
    if (path === RECORDS_PATH || path === CHECKPOINT_PATH) continue;
    if (!signed.has(path)) messages.push(`The file ${path} was added.`);
    else if (signed.get(path) !== sha256(bytes)) messages.push(`The file ${path} was changed.`);
  }
  return messages.map((message) => ({ message }));
}
