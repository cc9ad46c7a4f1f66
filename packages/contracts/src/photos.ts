import * as z from 'zod';
import { attachment, id, reference, text } from './fields';

export const PHOTO_VIEW_NAMES = {
  left: 'Left side',
  right: 'Right side',
  top: 'Top',
  soffit: 'Soffit',
  section: 'Section',
} as const;

export type PhotoView = keyof typeof PHOTO_VIEW_NAMES;

const share = z.number().min(0, 'The least is 0.').max(1, 'The most is 1.');

/** A point on a view of the piece, as shares of the view's width and height from its lower left. */
export const photoMarkSchema = z.strictObject({
  view: z.enum(Object.keys(PHOTO_VIEW_NAMES) as [PhotoView, ...PhotoView[]]),
  across: share,
  up: share,
});

export const photoSchema = z.strictObject({
  file: attachment('Photo'),
  caption: text('Caption').optional(),
  entryId: id().optional().describe('The entry that it is a photo of, by its first id.'),
  pieceId: reference('Piece', 'piece').optional(),
  mark: photoMarkSchema.optional(),
});

export type PhotoMark = z.output<typeof photoMarkSchema>;
export type PhotoData = z.output<typeof photoSchema>;
