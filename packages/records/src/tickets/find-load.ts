import { hoursBetween, type Instant, type Phrase, say } from '@castbook/engine';
import { batchKind, freshTestKind, isFaceLoad, isTurnedAway } from '../concrete';
import type { PourFile, RecordOf } from '../core';
import { cylinderSetKind } from '../cylinders';
import { planOf } from '../pours';
import { agree, type Batch } from './figures';

/** A load is sampled within this long of its batching. */
const SAMPLED_WITHIN_HOURS = 1;
/** The batch computer's clock and a tablet's may differ by this. */
const CLOCKS_DIFFER_HOURS = 10 / 60;

/** A load number that something on the pour uses. */
export interface KnownLoad {
  number: number;
  /** Of its first entry. */
  at: Instant;
  batch?: RecordOf<typeof batchKind>;
  isFace: boolean;
}

export interface LoadSearch {
  batch: Batch;
  at: Instant;
  isFace: boolean;
  /** The load that the ticket itself names. */
  stated?: number;
  /** An earlier ticket that may be this pour's is waiting, so the count of its loads is not known. */
  followsWaiting: boolean;
}

export type LoadFinding = { loadNumber: number } | { question: Phrase };

export function knownLoadsOf(file: PourFile): KnownLoad[] {
  const batches = file.current(batchKind);
  const sets = file.current(cylinderSetKind).filter(({ body }) => !body.copyOf);
  const entries = [...batches, ...file.current(freshTestKind), ...sets];
  const numbers = new Set(entries.map(({ body }) => body.data.loadNumber));
  return [...numbers]
    .sort((a, b) => a - b)
    .map((number) => {
      const own = entries.filter(({ body }) => body.data.loadNumber === number);
      return {
        number,
        at: own.map(({ measuredAt }) => measuredAt).reduce((a, b) => (a < b ? a : b)),
        batch: batches.findLast(({ body }) => body.data.loadNumber === number),
        isFace: isFaceLoad(file, number),
      };
    });
}

export function hasTicket({ batch }: KnownLoad): boolean {
  return batch?.body.data.ticket !== undefined;
}

/** The number after those of the tickets that were batched before. */
function nextInOrder(loads: KnownLoad[], at: Instant): number {
  const earlier = loads.filter((load) => hasTicket(load) && (load.batch?.measuredAt ?? '') <= at);
  return 1 + Math.max(0, ...earlier.map(({ number }) => number));
}

/** A number that nothing on the pour uses. */
export function newLoadNumber(file: PourFile, at: Instant): number {
  const loads = knownLoadsOf(file);
  let number = nextInOrder(loads, at);
  while (loads.some((load) => load.number === number)) number += 1;
  return number;
}

/** An entry that was typed late has a late time, so only an early one rules a load out. */
function mayBe(load: KnownLoad, { at, isFace }: LoadSearch): boolean {
  const isTooEarly = hoursBetween(load.at, at) > CLOCKS_DIFFER_HOURS;
  return !hasTicket(load) && load.isFace === isFace && !isTooEarly;
}

function fitsTyped({ batch }: KnownLoad, search: LoadSearch): boolean {
  return !batch || agree(batch.body.data, search.batch);
}

/** A ticket joins a load that was tested only if it names it, or if count and clock both point to it. */
export function findLoad(file: PourFile, search: LoadSearch): LoadFinding {
  const { at, stated, followsWaiting } = search;
  const loads = knownLoadsOf(file);
  const pour = planOf(file).name;
  const loadNumber = stated ?? nextInOrder(loads, at);
  const holder = loads.find(({ number }) => number === loadNumber);
  if (stated) {
    if (!holder || (mayBe(holder, search) && fitsTyped(holder, search))) return { loadNumber };
    return { question: say`It names load ${stated} of pour ${pour}, whose entries do not fit it.` };
  }

  const open = loads.filter((load) => mayBe(load, search));
  const isCounted =
    !followsWaiting && loads.every((load) => !hasTicket(load) || load.number < loadNumber);
  if (!holder && isCounted) return { loadNumber };
  if (open.length === 0) return { loadNumber: newLoadNumber(file, at) };
  if (holder && isCounted && open.includes(holder) && fitsTyped(holder, search)) {
    const wait = hoursBetween(at, holder.at);
    const isOnTime = wait >= 0 && wait <= SAMPLED_WITHIN_HOURS;
    // A bad ticket on a load that went back would need no answer.
    if (isOnTime && !isTurnedAway(file, loadNumber)) return { loadNumber };
  }
  const numbers = open.map(({ number }) => number).join(' or ');
  return { question: say`It is for pour ${pour}. Is it load ${numbers}, or another load?` };
}
