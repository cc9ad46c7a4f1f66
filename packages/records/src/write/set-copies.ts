import type { Instant } from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import {
  type Correction,
  followUp,
  isOf,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  type RecordOf,
} from '../core';
import {
  castingOf,
  cylinderBreakKind,
  cylinderDiscardKind,
  cylinderSetKind,
  cylinderSetsOf,
  originOfLink,
  type setLinkKind,
  setOriginKind,
  wasVoidAtFirstBreak,
} from '../cylinders';
import { derivedId, draftFollowUp } from './draft-follow-up';

export type Link = RecordOf<typeof setLinkKind>;

/** One pour's use of another's set, at the moment of a write. */
export interface Sharing {
  borrower: PourFile;
  lender: PourFile;
  link: Link;
  receivedAt: Instant;
}

const COPIED_KINDS = [cylinderSetKind.name, cylinderBreakKind.name, cylinderDiscardKind.name];

/** The server and every tablet arrive at the same id, so nothing is copied twice. */
function copyIdOf(link: Link, recordId: string): string {
  return derivedId(originalIdOf(link), recordId);
}

function setIdOf(record: PlantRecord): string {
  if (isOf(cylinderSetKind, record)) return originalIdOf(record);
  return (record.body.data as { setId: string }).setId;
}

/** The same entry, naming the borrower's copy of the set and the borrower's load. */
function contentFor(link: Link, record: PlantRecord): { data: unknown; slot: string } {
  const setId = copyIdOf(link, link.body.data.setId);
  if (isOf(cylinderSetKind, record)) {
    return { data: { ...record.body.data, loadNumber: link.body.data.loadNumber }, slot: setId };
  }
  const data = { ...(record.body.data as { cylinder: number }), setId };
  return { data, slot: `${setId} ${data.cylinder}` };
}

/** `before` is the copy of the record that this one corrects. Undefined if it is not of the set. */
function copyOf(
  { borrower, lender, link, receivedAt }: Sharing,
  record: PlantRecord,
  before?: PlantRecord,
): PlantRecord | undefined {
  const { kind, author, device, measuredAt, body } = record;
  const isOfSet = setIdOf(record) === link.body.data.setId;
  if (!isOfSet && (!before || before.body.corrects?.withdrawn)) return undefined;

  // A break that is corrected onto another set is, for this one, withdrawn.
  const withdrawn = isOfSet ? body.corrects?.withdrawn : true;
  const corrects: Correction | undefined = before &&
    body.corrects && {
      recordId: before.id,
      originalId: originalIdOf(before),
      reason: body.corrects.reason,
      withdrawn,
    };
  // The other questions were about the lender's own specifications and release.
  const doubts = body.confirmedDoubts?.filter(({ field }) => ['load', 'diameter'].includes(field));
  const content = withdrawn
    ? { data: before?.body.data }
    : {
        ...contentFor(link, record),
        flags: body.flags,
        confirmedDoubts: doubts?.length ? doubts : undefined,
      };
  return {
    id: copyIdOf(link, record.id),
    subject: `pour:${borrower.id}`,
    projectId: null,
    ...{ kind, author, device, measuredAt, receivedAt },
    body: {
      ...content,
      pourId: borrower.id,
      corrects,
      copyOf: { pourId: lender.id, recordId: record.id, linkId: link.id },
    },
  };
}

/** Every entry of the set that the borrower lacks, corrected and withdrawn ones too, in order. */
export function missingCopies(sharing: Sharing): PlantRecord[] {
  const { borrower, lender, link } = sharing;
  const copies = new Map<string | undefined, PlantRecord>();
  for (const record of borrower.records) {
    if (record.body.copyOf?.linkId === link.id) copies.set(record.body.copyOf.recordId, record);
  }
  const missing: PlantRecord[] = [];
  for (const record of lender.records) {
    if (!COPIED_KINDS.includes(record.kind) || copies.has(record.id)) continue;
    const copy = copyOf(sharing, record, copies.get(record.body.corrects?.recordId));
    if (!copy) continue;
    copies.set(record.id, copy);
    missing.push(copy);
  }
  return missing;
}

/** A record of how the set's own pour now stands, unless the borrower knows that already. */
export function changedOrigin({ borrower, lender, link, receivedAt }: Sharing): PlantRecord[] {
  const set = cylinderSetsOf(lender).find(({ id }) => id === link.body.data.setId);
  const known = originOfLink(borrower, link.id);
  if (!set || (known && !lender.record(known.asOfId))) return [];
  const origin = {
    ...castingOf(lender, set.record.body.data.loadNumber),
    linkId: link.id,
    asOfId: lender.records.at(-1)?.id ?? set.id,
    isVoid: set.isVoid,
    wasVoid: wasVoidAtFirstBreak(lender, set.record) ?? false,
  };
  if (known && isSameJson({ ...origin, asOfId: known.asOfId }, known)) return [];
  const cause = { ...link, measuredAt: receivedAt, receivedAt };
  return [draftFollowUp(followUp(setOriginKind, origin), cause, borrower)];
}
