import type { PlantRecord, PourFile } from '@castbook/records';

/** What a photo is of: an entry, a piece, or else the pour. */
export interface PhotoSubject {
  file: PourFile;
  record?: PlantRecord;
  pieceId?: string;
}
