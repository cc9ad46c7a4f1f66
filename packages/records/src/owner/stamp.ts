import { Problem, stampLapsedSchema, stampSchema } from '@castbook/contracts';
import { pourKind, type PlantRecord, type PourFile, type PourKind, type RecordOf } from '../core';
import { isRejected } from '../nonconformances';
import { linePiece, releasedAt } from '../pours';
import { recordsIn, refuseUnlessSeen, supersederOf } from '../signatures';
import { ownerHoldsOn } from './holds';

/** It has no route of a kind's own, because it is signed with the password. */
export const stampKind: PourKind<typeof stampSchema> = pourKind({
  name: 'stamp',
  title: 'Approved for shipment',
  permission: 'inspect',
  step: 'shipping',
  final: true,
  schema: stampSchema,
  admit({ data }, file) {
    const obstacle = obstacleToStamp(file, data.pieceId);
    if (obstacle) throw new Problem('conflict', obstacle);
    const projectId = linePiece(file, data.pieceId).project.id;
    refuseUnlessSeen(recordsIn(file.records, { ...data, projectId }), data.hash);
  },
});

export const stampLapsedKind = pourKind({
  name: 'stamp-lapsed',
  title: "Inspector's stamp lapsed",
  permission: 'measure',
  step: 'shipping',
  final: true,
  schema: stampLapsedSchema,
});

export interface Stamp {
  /** Who and when are its `author` and `receivedAt`, and the hash is in its data. */
  record: RecordOf<typeof stampKind>;
  lapse?: RecordOf<typeof stampLapsedKind>;
  /** The first later correction of what it covers. Once a piece has shipped, that alone is no lapse. */
  supersededBy?: PlantRecord;
}

/** Every stamp that a piece was given, the earliest first. */
export function stampsOf(file: PourFile, pieceId: string): Stamp[] {
  return file
    .current(stampKind)
    .filter((record) => record.body.data.pieceId === pieceId)
    .map((record) => ({
      record,
      lapse: file.current(stampLapsedKind).find(({ body }) => body.data.stampId === record.id),
      supersededBy: supersederOf(file, record),
    }));
}

/** The stamp in force. */
export function stampOf(file: PourFile, pieceId: string): Stamp | undefined {
  const latest = stampsOf(file, pieceId).at(-1);
  return latest?.lapse ? undefined : latest;
}

/** Why a piece cannot be stamped now. */
export function obstacleToStamp(file: PourFile, pieceId: string): string | undefined {
  if (!releasedAt(file)) return 'This piece has not been released yet.';
  if (isRejected(file, pieceId)) return 'This piece has been rejected.';
  if (ownerHoldsOn(file, pieceId).length > 0) return "Lift the inspector's hold first.";
  const stamp = stampOf(file, pieceId);
  if (!stamp || stamp.supersededBy) return undefined;
  return `${stamp.record.author.name} has stamped this piece already.`;
}
