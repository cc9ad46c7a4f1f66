import * as z from 'zod/mini';
import { attachment, id, reference, text } from './fields';

export const PHOTO_VIEW_NAMES = {
  left: 'Left side',
  right: 'Right side',
  top: 'Top',
  soffit: 'Soffit',
  section: 'Section',
} as const;

export type PhotoView = keyof typeof PHOTO_VIEW_NAMES;

const share = z.number().check(z.minimum(0, 'The least is 0.'), z.maximum(1, 'The most is 1.'));

/** A point on a view of the piece, as shares of the view's width and height from its lower left. */
export const photoMarkSchema = z.strictObject({
  view: z.enum(Object.keys(PHOTO_VIEW_NAMES) as [PhotoView, ...PhotoView[]]),
  across: share,
  up: share,
});

export const photoSchema = z.strictObject({
  file: attachment('Photo'),
  caption: z.optional(text('Caption')),
  entryId: z.optional(id()).check(z.describe('The entry that it is a photo of, by its first id.')),
  pieceId: z.optional(reference('Piece', 'piece')),
  mark: z.optional(photoMarkSchema),
});

export type PhotoMark = z.output<typeof photoMarkSchema>;
export type PhotoData = z.output<typeof photoSchema>;

export interface StoredAttachment {
  hash: string;
  mediaType: string;
  size: number;
}
