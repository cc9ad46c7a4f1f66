import { Problem, type StampData } from '@castbook/contracts';
import { portableSha256 } from '@castbook/ledger';
import { isWaiting, pieceIdOf, type PlantRecord, type PourFile } from '../core';

/** All that it takes to pick the signed records, with no definition and no table of kinds. */
export interface SignedScope {
  pieceId: string;
  projectId: string | null;
  kinds: string[];
}

/** Only what the project's bundle holds, so that a verifier arrives at the same hash. */
export function recordsIn(records: PlantRecord[], scope: SignedScope): PlantRecord[] {
  const { pieceId, projectId, kinds } = scope;
  return records.filter(
    (record) =>
      kinds.includes(record.kind) &&
      (record.projectId ?? projectId) === projectId &&
      (pieceIdOf(record) ?? pieceId) === pieceId,
  );
}

export function hashOfRecords(records: PlantRecord[]): string {
  const hashes = records.map((record) => record.hash ?? '');
  return portableSha256(hashes.sort().join(''));
}

/** What a signature or a stamp covers: the records in its scope that arrived before it. */
export function recordsSignedBy(file: PourFile, signed: PlantRecord<StampData>): PlantRecord[] {
  const before = file.records.slice(0, file.records.indexOf(signed));
  return recordsIn(before, { ...signed.body.data, projectId: signed.projectId });
}

/** Nobody signs what they have not seen. */
export function refuseUnlessSeen(records: PlantRecord[], hash: string): void {
  if (records.length === 0) throw new Problem('conflict', 'There is nothing to sign here yet.');
  if (!records.some(isWaiting) && hashOfRecords(records) === hash) return;
  throw new Problem('conflict', 'The record has just changed. Look it over, and sign again.');
}
