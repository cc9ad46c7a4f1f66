import { followUp, type FollowUp, type PlantRecord, type PourFile } from '../core';
import { stampKind, stampLapsedKind, stampOf } from '../owner';
import { lineOf, shipmentOf } from '../pours';
import { conclusionOf, reasonsInShort } from './conclusion';

/** A stamp on a piece that has shipped stands only while the piece is certified. */
export function stampsToLapse(file: PourFile, cause: PlantRecord): FollowUp[] {
  if (file.current(stampKind).length === 0 || cause.kind === stampKind.name) return [];
  return lineOf(file).flatMap(({ id: pieceId, project }) => {
    const stamp = shipmentOf(file, pieceId) && stampOf(file, pieceId);
    if (!stamp || (cause.projectId ?? project.id) !== project.id) return [];
    const conclusion = conclusionOf(file, pieceId, cause.receivedAt);
    if (!conclusion.hasLapsed) return [];
    const reason = `The piece is no longer certified. ${reasonsInShort(conclusion)}`;
    return followUp(stampLapsedKind, { pieceId, stampId: stamp.record.id, reason });
  });
}
