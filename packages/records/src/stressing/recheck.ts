import { isSameJson } from '@castbook/ledger';
import { followUp, type FollowUp, isOf, type PlantRecord, type PourFile } from '../core';
import { groupsOn } from './groups';
import { readingInput, strandReadingKind, strandRecheckKind } from './reading';
import { stressingSheetKind } from './sheet';

/** Judges again each standing reading whose verdict was given against other targets. */
export function recheckStrands(record: PlantRecord, file: PourFile): FollowUp[] {
  // Taking back a re-tensioning makes an earlier pull stand, which may predate the sheet.
  const isChangedReading = isOf(strandReadingKind, record) && record.body.corrects !== undefined;
  if (!isChangedReading && !isOf(stressingSheetKind, record)) return [];

  const { pieceId } = record.body.data as { pieceId?: string };
  const strands = groupsOn(file, pieceId).flatMap((group) => group.strands);
  return strands.flatMap(({ number, reading, judged }) => {
    if (!reading) return [];
    const input = readingInput(file, reading.body.data, reading.measuredAt, reading);
    if (isSameJson(input, judged?.body.judgement?.input)) return [];
    return [followUp(strandRecheckKind, { pieceId, strand: number, readingId: reading.id })];
  });
}
