import { get } from '@/data/api/client';
import { type Actor, may } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import {
  Definitions,
  drawingsOfMark,
  lineOf,
  marksOf,
  planOf,
  PourFile,
  updatedFile,
} from '@castbook/records';
import { now } from './clock';
import { ifPossible, read, writeTogether } from './database';
import type { DrawingAddress, HeldPour } from './storage';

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

function drawingsOn(file: PourFile): DrawingAddress[] {
  return marksOf(file).flatMap(({ id: markId }) => {
    const { castTo, later } = drawingsOfMark(file, markId);
    return [castTo, later].flatMap((drawing) => (drawing ? { markId, hash: drawing.file } : []));
  });
}

function summaryOf(file: PourFile): HeldPour {
  return {
    id: file.id,
    plantId: file.plant.id,
    name: planOf(file).name,
    pieceIds: lineOf(file).map(({ id }) => id),
    pieceNames: lineOf(file).map(({ name }) => name),
    drawings: drawingsOn(file),
    checkedAt: now(),
  };
}

function hold(file: PourFile, cursor: string): Promise<void> {
  return writeTogether(['pours', 'files'], async (transaction) => {
    await transaction.objectStore('files').put({ id: file.id, cursor, data: file.toJSON() });
    await transaction.objectStore('pours').put(summaryOf(file));
  });
}

/** The file of a pour that is about to be planned. */
export function emptyFile({ plant }: Pick<Actor, 'plant'>, id: string): PourFile {
  return new PourFile({ id, plant, records: [], definitions: new Definitions([]), bulk: {} });
}

/** Lets the device open and find a pour as it has just been planned here. */
export function holdPlanned(planned: PourFile): Promise<void> {
  const { id } = planned;
  return writeTogether(['pours', 'files'], async (transaction) => {
    const [pours, files] = [transaction.objectStore('pours'), transaction.objectStore('files')];
    const before = await pours.get(id);
    if (!before) await files.put({ id, cursor: '', data: emptyFile(planned, id).toJSON() });
    await pours.put({ ...(before ?? { isPlannedHere: true }), ...summaryOf(planned) });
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
