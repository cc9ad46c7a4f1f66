import type { Doubt } from '@castbook/contracts';
import type { Instant, Judgement, Phrase, Verdict } from '@castbook/engine';
import type { Draft, LedgerRecord } from '@castbook/ledger';

export interface Correction {
  recordId: string;
  /** The first record of the line of corrections. Other records name the entry by this id. */
  originalId: string;
  reason: string;
  /** The entry is taken back, with no new value. */
  withdrawn?: boolean;
}

/** Where the entry was made of which a record is a copy. */
export interface CopyOf {
  pourId: string;
  recordId: string;
  /** The entry by which this pour took the copies on. */
  linkId: string;
}

export interface RecordBody<Data = unknown> {
  data: Data;
  pourId?: string;
  corrects?: Correction;
  /** Set when Castbook wrote this record by itself, because of that one. */
  causedBy?: string;
  /** Set on an entry of another pour's cylinder set that speaks for this pour too. */
  copyOf?: CopyOf;
  /** What was measured, where it can have only one value. Two in one slot are a clash. */
  slot?: string;
  /** The questions that the author was asked, and answered with "it is right". */
  confirmedDoubts?: Doubt[];
  /** What was amiss when the work was done, such as an instrument past its due date. */
  flags?: Phrase[];
  /** What was added to the time by a tablet's wrong clock to get `measuredAt`. */
  clockCorrectionSeconds?: number;
  /** When it was saved on a tablet, which may be long before it was received. */
  enteredAt?: Instant;
  judgement?: Judgement;
}

/** A record of the ledger or, while it has no `hash`, one that a tablet has yet to send. */
export type PlantRecord<Data = unknown> = Draft<RecordBody<Data>> &
  Partial<LedgerRecord<RecordBody<Data>>> & {
    /** The body that the ledger holds, on a copy that has been judged again. */
    stored?: RecordBody<Data>;
  };

/** The id by which other records name this entry, through all its corrections. */
export function originalIdOf(record: PlantRecord): string {
  return record.body.corrects?.originalId ?? record.id;
}

export function verdictOf(record: PlantRecord | undefined): Verdict {
  return record?.body.judgement?.verdict ?? 'incomplete';
}

export function isWaiting(record: PlantRecord): boolean {
  return record.hash === undefined;
}

/** The piece on whose chain a record lies. */
export function pieceIdOf(record: PlantRecord): string | undefined {
  return record.subject.startsWith('piece:') ? record.subject.slice('piece:'.length) : undefined;
}

export function byTimeMeasured(a: PlantRecord, b: PlantRecord): number {
  return Date.parse(a.measuredAt) - Date.parse(b.measuredAt);
}

/** The entry by a person from which a record follows. */
export function sourceOf(record: PlantRecord, among: PlantRecord[]): PlantRecord {
  const cause = record.body.causedBy && among.find(({ id }) => id === record.body.causedBy);
  return cause ? sourceOf(cause, among) : record;
}

/** The reason of a quick correction, for which its author is not asked to type one. */
export const UNTYPED_REASON =
  'No reason was typed. Castbook notes that its author corrected it on the spot.';

/** The first release wrote this in the author's name. */
const FIRST_UNTYPED_REASON = 'A slip, corrected on the spot.';

export function reasonOf({ reason }: Pick<Correction, 'reason'>): string {
  return reason === FIRST_UNTYPED_REASON ? UNTYPED_REASON : reason;
}
