import type { setLinkSchema, SetToShare } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import { badNewsOf } from '../bad-news';
import { isOf, type PourFile } from '../core';
import {
  castingOf,
  cylinderBreakKind,
  type CylinderSet,
  cylinderSetsOf,
  loadsToCover,
  mismatchOf,
  strengthTestKind,
  usesSet,
} from '../cylinders';
import { placedAt, planOf } from '../pours';

function ownSetsOf(file: PourFile): CylinderSet[] {
  return cylinderSetsOf(file).filter(({ record }) => !record.body.copyOf);
}

type LinkData = z.output<typeof setLinkSchema>;

function mismatchWith(
  file: PourFile,
  loadNumber: number,
  lender: PourFile,
  set: CylinderSet,
): string | undefined {
  return mismatchOf(file, loadNumber, castingOf(lender, set.record.body.data.loadNumber));
}

/** A pour's own sets that have tested low, where no later test has answered that. */
function lowSetsOf(file: PourFile): CylinderSet[] {
  const breakIds = badNewsOf(file)
    .filter(({ answer }) => answer.state !== 'answered')
    .flatMap(({ record }) => (isOf(strengthTestKind, record) ? record.body.data.breakIds : []));
  const breaks = file.ever(cylinderBreakKind).filter(({ id }) => breakIds.includes(id));
  return ownSetsOf(file).filter(({ id }) => breaks.some(({ body }) => body.data.setId === id));
}

/** Once results are known, nobody may pick the set that passed and leave out the one that did not. */
function whyNotPicked(
  file: PourFile,
  { setId, loadNumber }: LinkData,
  lender: PourFile,
  others: PourFile[],
): string | undefined {
  const isTested = lender.ever(cylinderBreakKind).some(({ body }) => body.data.setId === setId);
  if (!isTested || lowSetsOf(lender).some(({ id }) => id === setId)) return undefined;
  for (const other of [lender, ...others].filter(({ id }) => id !== file.id)) {
    const isLeftOut = (set: CylinderSet): boolean =>
      !set.isVoid && !usesSet(file, set.id) && !mismatchWith(file, loadNumber, other, set);
    const low = lowSetsOf(other).find(isLeftOut);
    if (!low) continue;
    const which = `Set ${low.record.body.data.letter} of pour ${planOf(other).name}`;
    return `${which} is of the same mix and day, and it tested low. Use that set first.`;
  }
  return undefined;
}

/** Throws unless a set can speak for a pour. `others` are the plant's pours of about that day. */
export function admitLink(
  file: PourFile,
  link: LinkData,
  lender: PourFile | undefined,
  others: PourFile[],
): void {
  if (!lender?.records.length) throw new Refusal('fromPourId', 'The plant has no such pour.');
  const set = ownSetsOf(lender).find(({ id }) => id === link.setId);
  if (!set) throw new Refusal('setId', 'That pour made no such set.');
  if (set.isVoid) throw new Refusal('setId', 'This set is from a load that was turned away.');
  const mismatch = mismatchWith(file, link.loadNumber, lender, set);
  if (mismatch) throw new Refusal('fromPourId', mismatch);
  const refusal = whyNotPicked(file, link, lender, others);
  if (refusal) throw new Refusal('setId', refusal);
}

function offersOf(file: PourFile, lender: PourFile, others: PourFile[]): SetToShare[] {
  const unused = ownSetsOf(lender).filter(({ id, isVoid }) => !isVoid && !usesSet(file, id));
  return unused.flatMap((set) => {
    const loadNumber = loadsToCover(file).find((load) => !mismatchWith(file, load, lender, set));
    if (loadNumber === undefined) return [];
    const link = { fromPourId: lender.id, setId: set.id, loadNumber };
    return {
      ...link,
      pour: planOf(lender).name,
      letter: set.record.body.data.letter,
      cylinders: set.cylinders.length,
      mouldedAt: set.mouldedAt,
      refusal: whyNotPicked(file, link, lender, others),
    };
  });
}

/** The sets of a pour's mix and day that it does not use yet, the nearest to its own age first. */
export function setsToShare(file: PourFile, others: PourFile[]): SetToShare[] {
  const placed = Date.parse(placedAt(file) ?? '');
  const distanceOf = ({ mouldedAt }: SetToShare): number =>
    Math.abs(Date.parse(mouldedAt) - placed);
  return others
    .filter(({ id }) => id !== file.id)
    .flatMap((lender) => offersOf(file, lender, others))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
}
