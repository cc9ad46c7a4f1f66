import { isOf, originalIdOf, pieceIdOf, type PlantRecord, type PourFile } from '../core';
import {
  byHandKind,
  evidenceKind,
  nonconformanceIdOf,
  nonconformanceKind,
  nonconformanceOver,
  nonconformancesOf,
} from '../nonconformances';
import { linePiece, linePlaceKind, reaches } from '../pours';

/** One entry through all its corrections, the first version first. */
export interface EntryHistory {
  id: string;
  versions: PlantRecord[];
  latest: PlantRecord;
}

export function historiesOf(records: PlantRecord[]): EntryHistory[] {
  const histories = new Map<string, EntryHistory>();
  for (const record of records) {
    const id = originalIdOf(record);
    const versions = [...(histories.get(id)?.versions ?? []), record];
    histories.set(id, { id, versions, latest: record });
  }
  return [...histories.values()];
}

/** A piece's own records, and those that it shares with the rest of its pour. */
export function recordsOfPiece(file: PourFile, pieceId: string): PlantRecord[] {
  const { project } = linePiece(file, pieceId);
  const ours = nonconformancesOf(file).filter(({ pieces }) =>
    pieces.some(({ piece }) => piece.id === pieceId),
  );

  const isOurs = (record: PlantRecord): boolean =>
    (record.projectId ?? project.id) === project.id && (pieceIdOf(record) ?? pieceId) === pieceId;
  return file.records.filter((record) => {
    if (isOf(linePlaceKind, record)) return record.body.data.pieceId === pieceId;
    if (record.kind === nonconformanceKind.name) return ours.some(({ id }) => id === record.id);
    if (record.kind === evidenceKind.name) return false;
    const about =
      record.kind === byHandKind.name
        ? nonconformanceOver(file, record.id)?.id
        : nonconformanceIdOf(record);
    if (about && !ours.some(({ id }) => id === about)) return false;
    return about ? isOurs(record) : reaches(file, record, pieceId);
  });
}
