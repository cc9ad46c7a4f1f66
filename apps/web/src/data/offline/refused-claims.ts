import type { Actor } from '@castbook/contracts';
import { isClaim, isNewPour, isOnLine, type Piece, pourPlanKind } from '@castbook/records';
import { write } from './database';
import { dropFiles, heldFile } from './held-files';
import { entriesOfPour, sendAgain } from './outbox';
import type { Queued } from './storage';

// A refused plan or piece keeps its pour's later entries waiting. These are the ways on.

const WENT_WITH_IT = 'It was set aside with the pour or the piece that it is for.';

function isUnsent({ state }: Queued): boolean {
  return state === 'waiting' || state === 'refused';
}

function isFor(claim: Queued, { entry, order }: Queued): boolean {
  const isNamed = isNewPour(claim.entry) || entry.data.pieceId === claim.entry.data.pieceId;
  return order > claim.order && isNamed;
}

/** All or none. Only what the server has never recorded is changed. */
function changeUnsent(pourId: string, change: (queued: Queued) => Queued): Promise<void> {
  return write('outbox', async (outbox) => {
    const unsent = (await outbox.index('pourId').getAll(pourId)).filter(isUnsent);
    for (const queued of unsent) await outbox.put(change(queued));
  });
}

/** With the pour's other refused claims, and whatever was set aside with this one. */
export async function sendClaimAgain(claim: Queued): Promise<void> {
  const goesToo = (each: Queued): boolean =>
    each.state === 'refused'
      ? isClaim(each.entry)
      : each.error?.message === WENT_WITH_IT && isFor(claim, each);
  const others = (await entriesOfPour(claim.pourId)).filter(goesToo);
  await sendAgain([claim.id, ...others.map(({ id }) => id)]);
}

export async function renumberPour(plan: Queued, name: string): Promise<void> {
  const renamed = <Data>(kind: string, data: Data): Data => {
    const hasOldName = kind === pourPlanKind.name && (data as Named).name === plan.entry.data.name;
    return hasOldName ? { ...data, name } : data;
  };
  await changeUnsent(plan.pourId, ({ entry, drafts, ...queued }) => ({
    ...queued,
    pourName: name,
    entry: { ...entry, data: renamed(entry.kind, entry.data) },
    drafts: drafts.map((draft) => ({
      ...draft,
      body: { ...draft.body, data: renamed(draft.kind, draft.body.data) },
    })),
  }));
  await sendClaimAgain(plan);
}

interface Named {
  name?: unknown;
}

/** What was cast here takes the number of another piece of its mark, and keeps every measurement. */
export async function replacePiece(claim: Queued, taken: Piece, free: Piece): Promise<void> {
  const moved = <Part>(part: Part): Part =>
    JSON.parse(JSON.stringify(part).replaceAll(taken.id, free.id));
  await changeUnsent(claim.pourId, (queued) => {
    const isOfPiece = queued.entry.data.pieceId === taken.id;
    return {
      ...queued,
      entry: moved(queued.entry),
      drafts: moved(queued.drafts),
      title: isOfPiece ? queued.title.replace(taken.name, () => free.name) : queued.title,
      definitions: queued.id === claim.id ? [...queued.definitions, free] : queued.definitions,
    };
  });
  await sendAgain([claim.id]);
}

/** The entries that are for it go with it, unless someone else has put the piece on this same pour. */
export async function setClaimAside(actor: Actor, claim: Queued): Promise<void> {
  const held = await heldFile(actor, claim.pourId);
  const isThereAnyway = held !== undefined && isOnLine(held, String(claim.entry.data.pieceId));
  await changeUnsent(claim.pourId, (queued) => {
    const aside: Queued = { ...queued, state: 'set-aside', isNews: 0 };
    if (queued.id === claim.id) return aside;
    if (isThereAnyway || !isFor(claim, queued)) return queued;
    return { ...aside, error: { code: 'refused', message: WENT_WITH_IT } };
  });
  if (isNewPour(claim.entry)) await dropFiles([claim.pourId]);
}
