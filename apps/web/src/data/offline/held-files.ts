import { type Actor, may, type PieceListing } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { lineOf, pieceStatusOf, planOf, PourFile, updatedFile } from '@castbook/records';
import { get } from '@/data/api/client';
import { now } from './clock';
import { ifPossible, read, writeTogether } from './database';
import type { HeldPour } from './storage';

const cursors = new WeakMap<PourFile, string>();

/** Only the plant's own staff, who all see the same files, read or write what the device holds. */
export function worksOffline(actor: Actor | undefined): actor is Actor {
  return actor !== undefined && actor.projectIds === null && may(actor.role, 'measure');
}

/** The device's copy of a pour's file. It is `shown` itself if they are the same. */
export async function heldFile(
  actor: Actor,
  id: string,
  shown?: PourFile,
): Promise<PourFile | undefined> {
  if (!worksOffline(actor)) return shown;
  const held = await ifPossible(read('files', (files) => files.get(id)));
  if (held?.data.plant.id !== actor.plant.id) return shown;
  const isBehind = shown && shown.records.length > held.data.records.length;
  if (shown && (isBehind || cursors.get(shown) === held.cursor)) return shown;
  const file = PourFile.from(held.data);
  cursors.set(file, held.cursor);
  return file;
}

function hold(file: PourFile, cursor: string): Promise<void> {
  const pour: HeldPour = {
    id: file.id,
    plantId: file.plant.id,
    name: planOf(file).name,
    pieceIds: lineOf(file).map(({ id }) => id),
    pieceNames: lineOf(file).map(({ name }) => name),
    checkedAt: now(),
  };
  return writeTogether(['pours', 'files'], async (transaction) => {
    await transaction.objectStore('files').put({ id: file.id, cursor, data: file.toJSON() });
    await transaction.objectStore('pours').put(pour);
  });
}

/** Asks only for what `shown`, or else the device's copy, lacks. */
export async function fetchFile(actor: Actor, id: string, shown?: PourFile): Promise<PourFile> {
  const before = shown ?? (await heldFile(actor, id));
  const cursor = before && cursors.get(before);
  const update = await get(`/pours/${id}/update`, { cursor }, MINUTE_MS);
  const isSamePlant = JSON.stringify(update.plant) === JSON.stringify(before?.plant);
  if (before && update.cursor === cursor && isSamePlant) return before;

  const file = updatedFile(id, before, update);
  cursors.set(file, update.cursor);
  if (worksOffline(actor)) await ifPossible(hold(file, update.cursor));
  return file;
}

export async function heldPours({ plant }: Actor): Promise<HeldPour[]> {
  return (
    (await ifPossible(read('pours', (pours) => pours.index('plantId').getAll(plant.id)))) ?? []
  );
}

export function dropFiles(ids: string[]): Promise<void> {
  return writeTogether(['pours', 'files'], async (transaction) => {
    for (const id of ids) {
      await transaction.objectStore('pours').delete(id);
      await transaction.objectStore('files').delete(id);
    }
  });
}

/** Finds a piece in the files that the device holds. */
export async function heldPiece(actor: Actor, pieceId: string): Promise<PieceListing | undefined> {
  const pours = await ifPossible(read('pours', (held) => held.index('pieceId').getAll(pieceId)));
  const pour = pours?.sort((a, b) => a.checkedAt.localeCompare(b.checkedAt)).at(-1);
  const file = pour && (await heldFile(actor, pour.id));
  const piece = file && lineOf(file).find(({ id }) => id === pieceId);
  if (!piece) return undefined;
  const { id, name, project, mark } = piece;
  return {
    ...{ id, name, projectId: project.id, project: project.name, markId: mark.id, mark: mark.name },
    ...{ pourId: file.id, pour: planOf(file).name, status: pieceStatusOf(file, id) },
  };
}
