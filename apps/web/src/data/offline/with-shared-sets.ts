import type { Actor } from '@castbook/contracts';
import { catchUpWith, type PourFile } from '@castbook/records';
import { now } from './clock';
import { heldFile } from './held-files';
import { entriesOfPour } from './outbox';
import { withQueued } from './with-queued';

/** Those of these pours that the device holds, each with the entries that wait here. */
export async function filesHere(actor: Actor, pourIds: string[]): Promise<PourFile[]> {
  const files: PourFile[] = [];
  for (const id of pourIds) {
    const held = await heldFile(actor, id);
    if (held) files.push(withQueued(held, await entriesOfPour(id)));
  }
  return files;
}

/** A pour with the breaks that this device knows of its shared sets, as the server will copy them. */
export function withSharedSets(file: PourFile, lenders: PourFile[]): PourFile {
  return lenders.reduce((each, lender) => catchUpWith(each, lender, { receivedAt: now() }), file);
}
