import type * as z from 'zod/mini';
import {
  Definitions,
  type Named,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  rememberedByName,
} from '../core';
import { showsConcrete } from './cast';
import { isOnLine, linePiece, piecesEverOn } from './line';
import { LINE_PLACE, PLAN } from './names';

// A piece has one life, however many pours it has been on.

export function wasEverOn(file: PourFile, pieceId: string): boolean {
  return piecesEverOn(file).some(({ id }) => id === pieceId);
}

/** The other pours that a piece has been on, and then this one. */
export function poursOfPiece(file: PourFile, pieceId: string): PourFile[] {
  return [...file.otherPours.filter((other) => wasEverOn(other, pieceId)), file];
}

/** The standing records of a kind on a piece's own chain, whichever pour they were written on. */
export function ownRecordsOf<S extends z.ZodMiniType>(
  file: PourFile,
  pieceId: string,
  kind: Named<S>,
): PlantRecord<z.output<S>>[] {
  return poursOfPiece(file, pieceId)
    .flatMap((pour) => pour.current(kind))
    .filter((record) => pieceIdOf(record) === pieceId);
}

/** The record that took a piece off a pour, or that canceled the pour. Undefined while it is on. */
export function departureOf(file: PourFile, pieceId: string): PlantRecord | undefined {
  if (isOnLine(file, pieceId)) return undefined;
  const { whole } = file;
  const place = whole.ever(LINE_PLACE).findLast(({ body }) => body.data.pieceId === pieceId);
  if (place?.body.corrects?.withdrawn) return place;
  const plans = whole.ever(PLAN);
  return plans[plans.findLastIndex(({ body }) => !body.data.cancelled) + 1];
}

/** What a pour shares touches each piece on it, and a piece that left only if it came before that. */
export function reaches(file: PourFile, record: PlantRecord, pieceId: string): boolean {
  if (pieceIdOf(record)) return pieceIdOf(record) === pieceId;
  if (record.projectId && record.projectId !== linePiece(file, pieceId).project.id) return false;
  const departure = departureOf(file, pieceId);
  const placeOf = ({ id }: PlantRecord): number =>
    file.whole.records.findIndex((each) => each.id === id);
  return !departure || placeOf(record) <= placeOf(departure);
}

/** True even if the records have since been withdrawn. */
export function hadConcreteOn(file: PourFile, pieceId: string): boolean {
  return file.records.some((record) => showsConcrete(record) && reaches(file, record, pieceId));
}

/** This pour, after any other in which the piece had concrete before it was moved. */
export function poursThatCast(file: PourFile, pieceId: string): PourFile[] {
  return poursOfPiece(file, pieceId).filter(
    (pour) => pour === file || hadConcreteOn(pour, pieceId),
  );
}

const knownParts = rememberedByName<PourFile, PourFile | undefined>();

/** The file without anything of other projects. Undefined if none of theirs was ever on the pour. */
export function fileOfProjects(file: PourFile, projectIds: string[]): PourFile | undefined {
  const isTheirs = ({ projectId }: { projectId: string | null }): boolean =>
    projectId === null || projectIds.includes(projectId);
  return knownParts(file, projectIds.join(), () => {
    if (!piecesEverOn(file).some(({ project }) => projectIds.includes(project.id)))
      return undefined;
    const records = file.records.filter(isTheirs);
    const definitions = file.definitions.list.filter(isTheirs);
    const isAll =
      records.length === file.records.length && definitions.length === file.definitions.list.length;
    if (isAll && file.otherPours.length === 0) return file;

    const own = file.but({ records, definitions: new Definitions(definitions) });
    const otherPours = file.otherPours
      .flatMap((other) => fileOfProjects(other, projectIds) ?? [])
      .filter((other) => piecesEverOn(own).some(({ id }) => wasEverOn(other, id)));
    return own.but({ otherPours });
  });
}

/** All that a piece is judged from. It is what the piece's own inspector sees, whoever asks. */
export function fileOfPiece(file: PourFile, pieceId: string): PourFile {
  return fileOfProjects(file, [linePiece(file, pieceId).project.id]) ?? file;
}

/** Gives each file the other pours that its pieces have been on. */
export function withOtherPours(files: PourFile[]): PourFile[] {
  const poursByPiece = new Map<string, PourFile[]>();
  for (const file of files) {
    for (const { id } of piecesEverOn(file))
      poursByPiece.set(id, [...(poursByPiece.get(id) ?? []), file]);
  }
  return files.map((file) => {
    const related = new Set(piecesEverOn(file).flatMap(({ id }) => poursByPiece.get(id) ?? []));
    related.delete(file);
    return related.size > 0 ? file.but({ otherPours: [...related] }) : file;
  });
}
