import {
  atMost,
  CURING_RULES,
  type Duration,
  hoursBetween,
  type Instant,
  inUnit,
  LimitBook,
  say,
} from '@castbook/engine';
import { asOf, type PourFile, type RecordOf, type Remark } from '../core';
import { type Mix, mixKind } from '../plant';
import { basisTimeOf, mixesOf, placedAt, pourLimits, TODAY } from '../pours';
import { initialSetKind, setAcceptanceKind } from './kinds';

function isTooEarly(file: PourFile, hours: number): boolean {
  const earliest = new LimitBook(pourLimits(file)).band(CURING_RULES.earliestSet.id)?.lower;
  return earliest !== undefined && !atMost(earliest.value, hours);
}

export interface EarlySet {
  record: RecordOf<typeof initialSetKind>;
  hours: number;
  acceptance?: RecordOf<typeof setAcceptanceKind>;
}

/** The measured set, if it is so soon after placing that it needs an engineer. */
export function earlySetOf(file: PourFile): EarlySet | undefined {
  const [placed, record] = [placedAt(file), file.latest(initialSetKind)];
  const hours = placed && record && hoursBetween(placed, record.measuredAt);
  if (!record || typeof hours !== 'number' || !isTooEarly(file, hours)) return undefined;
  const acceptance = file
    .current(setAcceptanceKind)
    .find(({ body }) => body.data.initialSetId === record.id);
  return { record, hours, acceptance };
}

/** Undefined if none was measured, or if it waits for an engineer. */
export function measuredSetOf(file: PourFile): Instant | undefined {
  const early = earlySetOf(file);
  return early && !early.acceptance ? undefined : file.latest(initialSetKind)?.measuredAt;
}

/** A very short one that the mix was given only after the pour counts no more than a measured one. */
function presetTimeOfMix(file: PourFile, { id, data }: Mix): Duration | undefined {
  const asCast = asOf(file.definitions.get(mixKind, id), basisTimeOf(file) ?? TODAY);
  const hours = data.presetTime?.value;
  return hours !== undefined && !asCast?.data.presetTime && isTooEarly(file, hours)
    ? undefined
    : hours;
}

/** Of two mixes, the slower one's. It is not known until both are. */
export function presetTimeOf(file: PourFile): Duration | undefined {
  const mixes = mixesOf(file);
  const times = mixes.flatMap((mix) => presetTimeOfMix(file, mix) ?? []);
  return times.length === mixes.length ? times.sort((a, b) => a - b).at(-1) : undefined;
}

function shortPresetRemarks(file: PourFile): Remark[] {
  const hours = file.latest(initialSetKind) ? undefined : presetTimeOf(file);
  if (hours === undefined || !isTooEarly(file, hours)) return [];
  const detail = say`It was not measured. The mix gives it as ${inUnit(hours, 'h')} after placing.`;
  return [{ title: 'Early initial set', detail }];
}

export function earlySetRemarks(file: PourFile): Remark[] {
  const early = earlySetOf(file);
  if (!early) return shortPresetRemarks(file);
  const { acceptance, hours } = early;
  const measured = say`Initial set was measured ${inUnit(hours, 'h')} after placing.`;
  if (!acceptance) {
    const detail = say`${measured} No engineer has accepted that, so the mix's own time was used.`;
    return [{ title: 'Early initial set', detail }];
  }
  const detail = say`${measured} ${acceptance.author.name}: ${acceptance.body.data.reason}`;
  return [{ title: setAcceptanceKind.title, detail, isException: true, step: 'curing' }];
}
