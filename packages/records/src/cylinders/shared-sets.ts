import type { setOriginSchema } from '@castbook/contracts';
import { dayOf, hoursBetween, type Instant, quantity } from '@castbook/engine';
import type * as z from 'zod/mini';
import { batchKind, freshTestKind, isFaceLoad } from '../concrete';
import type { PlantRecord, PourFile } from '../core';
import { placedAt, placingKind, planOf, pourPlanKind } from '../pours';
import { BREAK, DISCARD, LINK, LOAN, ORIGIN, SET } from './names';

// A pour that uses another's set holds a copy of each of the set's entries, and judges them as its own.

export type SetOrigin = z.output<typeof setOriginSchema>;

/** What is compared to tell whether two pours are of one concrete. */
type Casting = Pick<SetOrigin, 'mixId' | 'placedAt' | 'isAmbientCure'>;

/** Castbook's own allowance, so that a shift that runs past midnight is still one day. */
const HOURS_ACROSS_MIDNIGHT = quantity(4, 'h');

/** The pours whose sets this one uses. */
export function lendersOf(file: PourFile): string[] {
  return [...new Set(file.current(LINK).map(({ body }) => body.data.fromPourId))];
}

/** The pours that have ever used a set of this one, or that set. Their own files say if they still do. */
export function borrowersOf(file: PourFile, setId?: string): string[] {
  const loans = file.current(LOAN).map(({ body }) => body.data);
  const ofSet = loans.filter((loan) => loan.setId === (setId ?? loan.setId));
  return [...new Set(ofSet.map(({ toPourId }) => toPourId))];
}

export function usesSet(file: PourFile, setId: string): boolean {
  return file.current(LINK).some(({ body }) => body.data.setId === setId);
}

/** True for the copy of a set that the pour stopped using before any cylinder was broken. */
export function isUnlinked(file: PourFile, { body }: PlantRecord): boolean {
  return body.copyOf !== undefined && !file.whole.find(LINK, body.copyOf.linkId);
}

export function originOfLink(file: PourFile, linkId: string): SetOrigin | undefined {
  return file.whole.ever(ORIGIN).findLast(({ body }) => body.data.linkId === linkId)?.body.data;
}

/** Undefined for a set that the pour made itself. */
export function originOf(file: PourFile, { body }: PlantRecord): SetOrigin | undefined {
  return body.copyOf && originOfLink(file, body.copyOf.linkId);
}

/** By the plan as it stands, so that correcting a wrong mix lets the right set be used. */
export function mixIdOfLoad(file: PourFile, loadNumber: number): string {
  const { mixId, faceMixId = mixId } = planOf(file);
  return isFaceLoad(file, loadNumber) ? faceMixId : mixId;
}

export function castingOf(file: PourFile, loadNumber: number): Casting {
  const { ambientCure: isAmbientCure = false } = planOf(file);
  return { mixId: mixIdOfLoad(file, loadNumber), placedAt: placedAt(file), isAmbientCure };
}

function isOneDay(a: Instant, b: Instant, timeZone: string): boolean {
  const isOneShift = Math.abs(hoursBetween(a, b)) <= HOURS_ACROSS_MIDNIGHT;
  return isOneShift || dayOf(a, timeZone) === dayOf(b, timeZone);
}

/** Why another pour's cylinders say nothing of a load of this one. Undefined if they speak for it. */
export function mismatchOf(file: PourFile, loadNumber: number, other: Casting): string | undefined {
  const own = castingOf(file, loadNumber);
  if (!own.placedAt) return 'This pour has no placing recorded.';
  if (!other.placedAt) return 'The pour that made the set has no placing recorded.';
  if (own.mixId !== other.mixId) return 'The set is of another mix.';
  if (!isOneDay(own.placedAt, other.placedAt, file.plant.timeZone)) {
    return 'The set is from a pour that was placed on another day.';
  }
  if (own.isAmbientCure !== other.isAmbientCure) {
    return 'One of the two pours is cured with heat, and the other is not.';
  }
  return undefined;
}

const BEARS_ON_SHARED_SETS = [
  SET,
  BREAK,
  DISCARD,
  pourPlanKind,
  placingKind,
  batchKind,
  freshTestKind,
];

/** False for an entry that no pour which uses this one's sets needs to hear of. */
export function bearsOnSharedSets(kindName: string): boolean {
  return BEARS_ON_SHARED_SETS.some(({ name }) => name === kindName);
}
