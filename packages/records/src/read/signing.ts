import type { WorkStep } from '@castbook/contracts';
import type { PlantRecord, PourFile } from '../core';
import { POUR_KINDS } from '../features';
import { isRemark } from '../owner';
import { linePiece } from '../pours';
import { hashOfRecords, recordsIn } from '../signatures';

export interface Signing {
  records: PlantRecord[];
  kinds: string[];
  hash: string;
}

/** What a signature on a piece's record, or on one step of it, would cover now. */
export function signingOf(file: PourFile, pieceId: string, step?: WorkStep): Signing {
  const wanted = POUR_KINDS.filter(
    (kind) => !isRemark(kind.name) && (step ?? kind.step) === kind.step,
  );
  const projectId = linePiece(file, pieceId).project.id;
  const scope = { pieceId, projectId, kinds: wanted.map((kind) => kind.name) };
  const records = recordsIn(file.records, scope);
  const kinds = [...new Set(records.map((record) => record.kind))].sort();
  return { records, kinds, hash: hashOfRecords(records) };
}
