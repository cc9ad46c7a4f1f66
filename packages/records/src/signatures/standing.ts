import { MEANING_NAMES, type StampData } from '@castbook/contracts';
import { originalIdOf, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { recordsOfPiece } from '../read/history';
import { nameOfSigned, signatureKind } from './kind';
import { recordsSignedBy } from './signed-records';

export interface Signature {
  /** Who and when are its `author` and `receivedAt`, and the hash is in its data. */
  record: RecordOf<typeof signatureKind>;
  /** "Approved" */
  meaning: string;
  /** "Stressing", or "Whole record". */
  covers: string;
  /** The first later correction or withdrawal of something that it covers. */
  supersededBy?: PlantRecord;
}

export function supersederOf(
  file: PourFile,
  signed: PlantRecord<StampData>,
): PlantRecord | undefined {
  const later = file.records.slice(file.records.indexOf(signed) + 1);
  const corrections = later.filter((record) => record.body.corrects);
  if (corrections.length === 0) return undefined;

  const entryIds = new Set(recordsSignedBy(file, signed).map(originalIdOf));
  const ours = new Set(recordsOfPiece(file, signed.body.data.pieceId));
  return corrections.find((record) => entryIds.has(originalIdOf(record)) && ours.has(record));
}

/** A piece's signatures, the earliest first. The inspector's stamp is read by `stampsOf`. */
export function signaturesOf(file: PourFile, pieceId: string): Signature[] {
  return file
    .current(signatureKind)
    .filter((record) => record.body.data.pieceId === pieceId)
    .map((record) => ({
      record,
      meaning: MEANING_NAMES[record.body.data.meaning],
      covers: nameOfSigned(record.body.data.step),
      supersededBy: supersederOf(file, record),
    }));
}
