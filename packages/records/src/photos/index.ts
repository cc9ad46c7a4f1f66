import { photoSchema, type PhotoData } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  originalIdOf,
  pieceIdOf,
  pourKind,
  type Feature,
  type PlantRecord,
  type PourFile,
  type RecordOf,
} from '../core';
import { linePiece } from '../pours';

function subjectOf({ entryId }: PhotoData, file: PourFile): PlantRecord | undefined {
  return entryId ? file.record(entryId) : undefined;
}

/** A photo is seen by no project that may not see the entry it is on. */
export const photoKind = pourKind({
  name: 'photo',
  title: 'Photo',
  route: 'photos',
  permission: 'measure',
  step: 'piece',
  schema: photoSchema,
  label: ({ caption }) => caption,
  projectOf: (photo, file) => subjectOf(photo, file)?.projectId ?? undefined,
  admit({ data }, file) {
    const subject = subjectOf(data, file);
    if (data.entryId && !subject) throw new Refusal('entryId', 'This pour has no such entry.');
    if (data.mark && !data.pieceId)
      throw new Refusal('pieceId', 'Say which piece this place is on.');
    if (!data.pieceId || !subject?.projectId) return;
    const isOtherPiece = (pieceIdOf(subject) ?? data.pieceId) !== data.pieceId;
    if (isOtherPiece || linePiece(file, data.pieceId).project.id !== subject.projectId) {
      throw new Refusal('pieceId', 'The entry is not about this piece.');
    }
  },
});

export type Photo = RecordOf<typeof photoKind>;

/** The photos on an entry, through all its corrections. */
export function photosOn(file: PourFile, record: PlantRecord): Photo[] {
  const id = originalIdOf(record);
  return file.current(photoKind).filter((photo) => {
    const subject = subjectOf(photo.body.data, file);
    return subject !== undefined && originalIdOf(subject) === id;
  });
}

export const photosFeature: Feature = { kinds: [photoKind] };
