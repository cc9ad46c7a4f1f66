import { followUp, verdictOf, type FollowUp, type PlantRecord, type PourFile } from '../core';
import { defectKind } from '../inspections';
import {
  dispositionKind,
  distinctFailuresOf,
  nonconformanceOver,
  repairKind,
} from '../nonconformances';
import { photoKind } from '../photos';
import { lineOf, rulingKind, shipmentOf } from '../pours';
import { recordsOfPiece } from '../read/history';
import { ownerHoldKind } from './holds';
import { isRemark } from './remarks';
import { stampKind, stampLapsedKind, stampOf } from './stamp';

const MATERIAL_KINDS: Record<string, string> = {
  [defectKind.name]: 'A defect was recorded.',
  [dispositionKind.name]: 'A disposition was made.',
  [repairKind.name]: 'The piece was repaired or reworked.',
  [rulingKind.name]: 'An engineer ruled on a revision.',
  [ownerHoldKind.name]: 'An inspector placed a hold.',
  // The gates ask this feature, so their kinds cannot be imported here.
  'gate-override': 'A gate was overridden.',
};

/** What an inspector would want to see before the piece leaves. A further pass is not that. */
function materialChange(record: PlantRecord, file: PourFile): string | undefined {
  const { corrects } = record.body;
  if (corrects && !isRemark(record.kind) && record.kind !== photoKind.name) {
    return corrects.withdrawn ? 'An entry was withdrawn.' : 'An entry was corrected.';
  }
  if (nonconformanceOver(file, record.id)) return 'A nonconformance was recorded.';
  return verdictOf(record) === 'fail' ? 'A measurement failed.' : MATERIAL_KINDS[record.kind];
}

/** A concern that was written for another project may hold this piece too. */
function bearsOn(pieceId: string, record: PlantRecord, file: PourFile): boolean {
  const nonconformance = nonconformanceOver(file, record.id);
  const holding = nonconformance ? distinctFailuresOf(nonconformance, pieceId) : [];
  return [...holding, ...recordsOfPiece(file, pieceId)].includes(record);
}

/** Being a record, a lapse is not undone by withdrawing what caused it. */
export function lapseStamps(record: PlantRecord, file: PourFile): FollowUp[] {
  if (file.current(stampKind).length === 0) return [];
  const reason = materialChange(record, file);
  if (!reason) return [];

  return lineOf(file).flatMap(({ id: pieceId }) => {
    const stamp = shipmentOf(file, pieceId) ? undefined : stampOf(file, pieceId);
    if (!stamp || !bearsOn(pieceId, record, file)) return [];
    return followUp(stampLapsedKind, { pieceId, stampId: stamp.record.id, reason });
  });
}
