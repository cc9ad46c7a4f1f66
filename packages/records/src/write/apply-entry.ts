import { type Entry, parse } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { causeOfFailure, newlyUnanswered } from '../bad-news';
import { stampsToLapse } from '../certificate';
import type { Cause, FollowUp, PlantRecord, PourFile, PourKind } from '../core';
import { FEATURES, kindNamed } from '../features';
import type { Writing } from './admission';
import { draftFollowUp } from './draft-follow-up';
import { draftRecord } from './draft-record';
import { draftNonconformance } from './open-nonconformance';

export interface PourWriting extends Writing {
  /** The number of the next nonconformance. A tablet does not know it. */
  firstNumber?: number;
}

/** An entry's own record, and all that Castbook wrote because of it. */
export interface Receipt {
  record: PlantRecord;
  consequences: PlantRecord[];
}

/** An entry with each quantity read, and refused if its data does not fit its kind. */
export function parseEntry(entry: Entry): Entry {
  return { ...entry, data: parse(kindNamed(entry.kind).schema, entry.data) as Entry['data'] };
}

/** Adds records that were admitted, with every record that follows from them. */
export function applyRecords(
  before: PourFile,
  records: PlantRecord[],
  firstNumber?: number,
): PourFile {
  let file = before;
  let number = firstNumber;
  const nextNumber = (): number => (number === undefined ? 0 : number++);

  const open = (trigger: PlantRecord, cause: Cause): void => {
    file = file.with({ records: draftNonconformance(trigger, cause, file, nextNumber) });
  };
  const add = (recordKind: PourKind, record: PlantRecord): void => {
    file = file.with({ records: [record] });
    const cause = record.body.corrects?.withdrawn ? undefined : recordKind.cause?.(record, file);
    if (cause) open(record, cause);

    const follow = (followUp: FollowUp): void =>
      add(followUp.kind, draftFollowUp(followUp, record, file));
    for (const feature of FEATURES) {
      for (const followUp of feature.react?.(record, file) ?? []) follow(followUp);
      const next = (): FollowUp | undefined => feature.reactInTurn?.(record, file);
      for (let followUp = next(); followUp; followUp = next()) follow(followUp);
    }
  };

  const last = records.at(-1);
  if (!last) return before;
  for (const record of records) add(kindNamed(record.kind) as PourKind, record);
  for (const failure of newlyUnanswered(before, file)) open(last, causeOfFailure(failure, file));
  for (const lapse of stampsToLapse(file, last)) add(lapse.kind, draftFollowUp(lapse, last, file));
  return file;
}

/**
 * The heart of the one way to write: admits a parsed entry, judges it, and works out every record
 * that follows from it. The tablet runs it for a verdict at once, and the server for the record.
 */
export function applyEntry(
  before: PourFile,
  entry: Entry,
  writing: PourWriting,
): Receipt & { file: PourFile } {
  const kind = kindNamed(entry.kind);
  if (kind.scope !== 'pour') throw new Refusal('kind', 'This kind of record is not for a pour.');

  const record = draftRecord(kind, entry, before, writing);
  const file = applyRecords(before, [record], writing.firstNumber);
  return { file, record, consequences: file.records.slice(before.records.length + 1) };
}

/** The receipt that a record was given when it was written. */
export function receiptOf(file: PourFile, record: PlantRecord): Receipt {
  const line = new Set([record.id]);
  const consequences = file.records.filter(({ id, body }) => {
    return body.causedBy !== undefined && line.has(body.causedBy) && line.add(id);
  });
  return { record, consequences };
}
