import { get, PICKER_QUERY } from '@/data/api/client';
import { isUnreachable } from '@/data/api/request';
import { readLocal, writeLocal } from '@/lib/local';
import { Watched } from '@/lib/watched';
import type { Actor, OpenWork } from '@castbook/contracts';
import { DAY_MS, HOUR_MS, type Instant, MINUTE_MS } from '@castbook/engine';
import { LAB_KINDS } from '@castbook/records';
import { now } from './clock';
import { update } from './database';
import { stockDrawings } from './drawings';
import { dropFiles, fetchFile, heldPours } from './held-files';
import {
  dropAnswersBefore,
  fetchAndKeep,
  isKeptSince,
  LAB_PATH,
  PICKER_PATHS,
  PLANNING_PATH,
  recentInLab,
  WORK_PATHS,
} from './kept-answers';
import { tidyOutbox, unsentEntries } from './outbox';
import type { HeldPour } from './storage';

/** The first pours of the list follow every change of a mark or a limit. The yard's follow hourly. */
const FOREMOST_POURS = 20;
const UNUSED_FOR_MS = 14 * DAY_MS;

interface Stock {
  at: Instant;
  definitionsVersion: number;
  toCastVersion?: string;
}

export const isStockingUp = new Watched(false);

export function lastStock({ plant }: Actor): Stock | undefined {
  return readLocal<Stock>(`castbook stock ${plant.id}`);
}

function ago(ms: number): Instant {
  return new Date(Date.parse(now()) - ms).toISOString();
}

/** One list or pour that cannot be read must not keep the rest off the device. */
async function unlessRefused(work: Promise<unknown>): Promise<void> {
  await work.catch((error: unknown) => {
    if (isUnreachable(error)) throw error;
  });
}

async function stockFiles(
  actor: Actor,
  { pours, definitionsVersion }: OpenWork,
  held: HeldPour[],
): Promise<void> {
  for (const [place, { id, version }] of pours.entries()) {
    const copy = held.find((each) => each.id === id);
    const canLag = place >= FOREMOST_POURS && copy !== undefined && copy.checkedAt > ago(HOUR_MS);
    if (copy?.version === version && (canLag || copy.definitionsVersion === definitionsVersion))
      continue;
    const note = (): Promise<void> =>
      update('pours', id, { version, definitionsVersion, checkedAt: now() });
    await unlessRefused(fetchFile(actor, id).then(note));
  }
}

async function dropUnused(actor: Actor, { pours }: OpenWork, held: HeldPour[]): Promise<void> {
  const unsent = await unsentEntries();
  const wanted = new Set([...pours.map(({ id }) => id), ...unsent.map(({ pourId }) => pourId)]);
  const unused = held.filter(
    ({ id, checkedAt }) => !wanted.has(id) && checkedAt < ago(UNUSED_FOR_MS),
  );
  await dropFiles(unused.map(({ id }) => id));
  await dropAnswersBefore(ago(UNUSED_FOR_MS));
  await tidyOutbox(actor.plant.id);
}

async function stockLab(actor: Actor): Promise<void> {
  if (!(await fetchAndKeep(actor, LAB_PATH)).isInUse) return;
  await fetchAndKeep(actor, `${LAB_PATH}/instruments`);
  for (const kind of LAB_KINDS) await fetchAndKeep(actor, `${LAB_PATH}/records`, recentInLab(kind));
}

async function stock(actor: Actor): Promise<void> {
  const work = await get('/sync/open-work', {}, MINUTE_MS);
  const { definitionsVersion, toCastVersion } = work;
  const isCurrent = lastStock(actor)?.definitionsVersion === definitionsVersion;
  for (const path of PICKER_PATHS) {
    if (isCurrent && (await isKeptSince(ago(DAY_MS), actor, path, PICKER_QUERY))) continue;
    await unlessRefused(fetchAndKeep(actor, path, PICKER_QUERY));
  }
  if (!isCurrent || !(await isKeptSince(ago(DAY_MS), actor, LAB_PATH))) {
    await unlessRefused(stockLab(actor));
  }
  const isSameToCast = isCurrent && lastStock(actor)?.toCastVersion === toCastVersion;
  if (!isSameToCast || !(await isKeptSince(ago(DAY_MS), actor, PLANNING_PATH))) {
    await unlessRefused(fetchAndKeep(actor, PLANNING_PATH));
  }
  for (const path of WORK_PATHS) await unlessRefused(fetchAndKeep(actor, path));

  const held = await heldPours(actor);
  await stockFiles(actor, work, held);
  await dropUnused(actor, work, held);
  writeLocal(`castbook stock ${actor.plant.id}`, { at: now(), definitionsVersion, toCastVersion });
  // Not waited for, so that a large drawing never holds up the next check of the pours.
  const pourIds = work.pours.map(({ id }) => id);
  void stockDrawings(actor, pourIds);
}

/** Brings the plant's open work onto the device. It is tried again soon, so it never throws. */
export async function stockUp(actor: Actor): Promise<void> {
  if (isStockingUp.get()) return;
  isStockingUp.set(true);
  await stock(actor).catch(() => undefined);
  isStockingUp.set(false);
}
