import type { SentTicket } from '@castbook/contracts';
import { addHours, dayOf, hoursBetween, type Instant, type Phrase, say } from '@castbook/engine';
import { batchKind, freshTestKind } from '../concrete';
import type { PourFile } from '../core';
import type { Mix } from '../plant';
import { placedAt, planOf, releasedAt } from '../pours';

/** A ticket is this near to the placing or to a fresh test of its pour, */
const REACH_HOURS = 2;
/** or it follows this soon on another of the pour's tickets. */
const NEXT_LOAD_HOURS = 0.75;
/** Every other pour of the mix must be this much further off. */
const MARGIN_HOURS = 1.5;
/** A pour that is not placed may be running this late, or this early. */
export const LATE_HOURS = 72;
const EARLY_HOURS = 3;

export type PourFinding = { pours: PourFile[] } | { question: Phrase };

const hoursApart = (a: Instant, b: Instant): number => Math.abs(hoursBetween(a, b));

export function usesMix(file: PourFile, mix: Mix | undefined): boolean {
  const { mixId, faceMixId } = planOf(file);
  return mix !== undefined && [mixId, faceMixId].includes(mix.id);
}

export function couldTakeConcrete(file: PourFile, at: Instant): boolean {
  const released = releasedAt(file);
  return !planOf(file).cancelled && (!released || released > at);
}

function hoursFromWork(file: PourFile, at: Instant): number {
  const times = [placedAt(file), ...file.current(freshTestKind).map((test) => test.measuredAt)];
  return Math.min(...times.flatMap((time) => (time ? hoursApart(time, at) : [])));
}

function isUnderWay(file: PourFile, at: Instant): boolean {
  const follows = file
    .current(batchKind)
    .some(({ measuredAt }) => hoursApart(measuredAt, at) <= NEXT_LOAD_HOURS);
  return follows || hoursFromWork(file, at) <= REACH_HOURS;
}

/** Its placing may simply not have been entered yet. */
function mayBeUnentered(file: PourFile, at: Instant): boolean {
  const dayAfter = (hours: number): string => dayOf(addHours(at, hours), file.plant.timeZone);
  const { plannedFor } = planOf(file);
  return (
    !placedAt(file) && plannedFor >= dayAfter(-LATE_HOURS) && plannedFor <= dayAfter(EARLY_HOURS)
  );
}

function isLikely(file: PourFile, at: Instant): boolean {
  const isPlannedThen = planOf(file).plannedFor === dayOf(at, file.plant.timeZone);
  return isUnderWay(file, at) || (isPlannedThen && !placedAt(file));
}

function isRival(other: PourFile, file: PourFile, at: Instant): boolean {
  const own = Math.min(hoursFromWork(file, at), REACH_HOURS);
  return mayBeUnentered(other, at) || hoursFromWork(other, at) < own + MARGIN_HOURS;
}

/** The likeliest first. */
export function byNearness(files: PourFile[], at: Instant): PourFile[] {
  const distanceOf = (file: PourFile): number =>
    Math.min(hoursFromWork(file, at), isLikely(file, at) ? REACH_HOURS : LATE_HOURS);
  return files.toSorted(
    (a, b) => distanceOf(a) - distanceOf(b) || planOf(a).name.localeCompare(planOf(b).name),
  );
}

/** The text as a whole may be a pour's number, and so may each part of it. */
export function pourNamesIn(text = ''): string[] {
  return [text, ...text.split(/[+;]/)].map((name) => name.trim().toLowerCase());
}

function namedPours(sent: SentTicket, mix: Mix, files: PourFile[]): PourFinding {
  const named = (name?: string): PourFile[] =>
    files.filter((file) => file.id === name || planOf(file).name.toLowerCase() === name);
  const [whole, ...parts] = pourNamesIn(sent.pour);
  const found = named(whole).length > 0 ? [named(whole)] : parts.map(named);
  if (found.some((matches) => matches.length !== 1)) {
    return { question: say`It names pour ${sent.pour ?? ''}, which Castbook cannot find.` };
  }
  const pours = [...new Set(found.flat())];
  for (const file of pours) {
    const { name } = planOf(file);
    if (!usesMix(file, mix)) {
      return { question: say`It names pour ${name}, which is not planned with ${mix.name}.` };
    }
    if (!couldTakeConcrete(file, sent.batchedAt)) {
      return { question: say`It names pour ${name}, which was canceled or already released.` };
    }
  }
  return { pours };
}

/** The pours that a ticket names, or else the one pour that its mix and time leave no doubt about. */
export function findPour(sent: SentTicket, mix: Mix, files: PourFile[]): PourFinding {
  if (sent.pour) return namedPours(sent, mix, files);
  const at = sent.batchedAt;
  const ofMix = files.filter((file) => usesMix(file, mix) && couldTakeConcrete(file, at));
  const [best] = byNearness(ofMix, at).filter((file) => isLikely(file, at));
  if (!best) return { question: say`No pour of ${mix.name} was being placed at that time.` };
  const rivals = ofMix.filter((other) => other !== best && isRival(other, best, at));
  if (rivals.length === 0) return { pours: [best] };
  const names = [best, ...rivals].map((file) => planOf(file).name);
  return { question: say`It could be for pour ${names.join(' or ')}.` };
}

/** Whether a ticket of this time could be the pour's at all. */
export function mayBeFor(file: PourFile, at: Instant): boolean {
  const isNear = hoursFromWork(file, at) < REACH_HOURS + MARGIN_HOURS;
  return (
    couldTakeConcrete(file, at) && (isNear || isUnderWay(file, at) || mayBeUnentered(file, at))
  );
}
