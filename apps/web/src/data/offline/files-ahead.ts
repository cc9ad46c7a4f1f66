import { type Actor, type PieceListing } from '@castbook/contracts';
import { isClaim, lineOf, pieceStatusOf, planOf, type PourFile } from '@castbook/records';
import { ifPossible, read } from './database';
import { heldFile, heldPours } from './held-files';
import { entriesOfPour, unsentEntries } from './outbox';
import { isShown, withQueued } from './with-queued';

/** The device's copy of a file, with what was entered here. */
async function fileHere(actor: Actor, id: string): Promise<PourFile | undefined> {
  const held = await heldFile(actor, id);
  const file = held && withQueued(held, await entriesOfPour(id));
  return file?.records.length ? file : undefined;
}

/** The pours on which the server's lists are behind this device. */
export async function filesAhead(actor: Actor): Promise<PourFile[]> {
  const unsent = (await unsentEntries()).filter(isShown).map(({ pourId }) => pourId);
  const planned = (await heldPours(actor)).filter(({ isPlannedHere }) => isPlannedHere);
  const files: PourFile[] = [];
  for (const id of new Set([...unsent, ...planned.map((pour) => pour.id)])) {
    const file = await fileHere(actor, id);
    if (file) files.push(file);
  }
  return files;
}

async function pieceOn(
  actor: Actor,
  pourIds: string[],
  pieceId: string,
): Promise<PieceListing | undefined> {
  for (const pourId of pourIds) {
    const file = await fileHere(actor, pourId);
    const piece = file && lineOf(file).find(({ id }) => id === pieceId);
    if (!piece) continue;
    const { id, name, project, mark } = piece;
    return {
      ...{ id, name, projectId: project.id, project: project.name },
      ...{ markId: mark.id, mark: mark.name },
      ...{ pourId, pour: planOf(file).name, status: pieceStatusOf(file, id) },
    };
  }
  return undefined;
}

/** Finds a piece in the files that the device holds. */
export async function heldPiece(actor: Actor, pieceId: string): Promise<PieceListing | undefined> {
  const pours = await ifPossible(read('pours', (held) => held.index('pieceId').getAll(pieceId)));
  const latestFirst = (pours ?? []).sort((a, b) => b.checkedAt.localeCompare(a.checkedAt));
  const pourIds = latestFirst.map(({ id }) => id);
  return pieceOn(actor, pourIds, pieceId);
}

/** A piece that was put on a pour here, of which the server does not know. */
export async function pieceAhead(actor: Actor, pieceId: string): Promise<PieceListing | undefined> {
  const unsent = (await ifPossible(unsentEntries())) ?? [];
  const claims = unsent.filter(({ entry }) => isClaim(entry) && entry.data.pieceId === pieceId);
  const pourIds = claims.map(({ pourId }) => pourId);
  return pieceOn(actor, pourIds, pieceId);
}
