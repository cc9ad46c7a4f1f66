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
  mismatchOf,
  strengthTestKind,
  usesSet,
} from '../cylinders';
import { planOf } from '../pours';

function ownSetsOf(file: PourFile): CylinderSet[] {
  return cylinderSetsOf(file).filter(({ record }) => !record.body.copyOf);
}

function sameConcreteAs(file: PourFile, others: PourFile[]): PourFile[] {
  return others.filter((other) => other.id !== file.id && !mismatchOf(file, castingOf(other)));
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
  lender: PourFile,
  setId: string,
  others: PourFile[],
): string | undefined {
  const isTested = lender.ever(cylinderBreakKind).some(({ body }) => body.data.setId === setId);
  if (!isTested || lowSetsOf(lender).some(({ id }) => id === setId)) return undefined;
  for (const other of sameConcreteAs(file, [lender, ...others])) {
    const low = lowSetsOf(other).find(({ id, isVoid }) => !isVoid && !usesSet(file, id));
    if (!low) continue;
    const which = `Set ${low.record.body.data.letter} of pour ${planOf(other).name}`;
    return `${which} is of the same mix and day, and it tested low. Use that set first.`;
  }
  return undefined;
}

/** Throws unless a set can speak for a pour. `others` are the plant's pours of about that day. */
export function admitLink(
  file: PourFile,
  { setId }: z.output<typeof setLinkSchema>,
  lender: PourFile | undefined,
  others: PourFile[],
): void {
  if (!lender?.records.length) throw new Refusal('fromPourId', 'The plant has no such pour.');
  const set = ownSetsOf(lender).find(({ id }) => id === setId);
  if (!set) throw new Refusal('setId', 'That pour made no such set.');
  if (set.isVoid) throw new Refusal('setId', 'This set is from a load that was turned away.');
  const mismatch = mismatchOf(file, castingOf(lender));
  if (mismatch) throw new Refusal('fromPourId', mismatch);
  const refusal = whyNotPicked(file, lender, setId, others);
  if (refusal) throw new Refusal('setId', refusal);
}

/** The sets of a pour's mix and day that it does not use yet, the nearest to its own age first. */
export function setsToShare(file: PourFile, others: PourFile[]): SetToShare[] {
  const placed = Date.parse(castingOf(file).placedAt ?? '');
  const distanceOf = ({ mouldedAt }: SetToShare): number =>
    Math.abs(Date.parse(mouldedAt) - placed);
  const sets = sameConcreteAs(file, others).flatMap((other) =>
    ownSetsOf(other)
      .filter(({ id, isVoid }) => !isVoid && !usesSet(file, id))
      .map(({ id, record, cylinders, mouldedAt }) => ({
        fromPourId: other.id,
        pour: planOf(other).name,
        setId: id,
        letter: record.body.data.letter,
        cylinders: cylinders.length,
        mouldedAt,
        refusal: whyNotPicked(file, other, id, others),
      })),
  );
  return sets.sort((a, b) => distanceOf(a) - distanceOf(b));
}
