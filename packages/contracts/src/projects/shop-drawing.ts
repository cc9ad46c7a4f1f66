import * as z from 'zod/mini';
import { attachment, group, text } from '../fields';

/** One group, so that a revision's name never parts from the file that it names. */
export const shopDrawingField = group('Shop drawing', {
  file: attachment('Drawing file', { viewable: true, help: 'A PDF, JPEG or PNG of up to 25 MB.' }),
  number: z.optional(text('Drawing number', { max: 60 })),
  revision: text('Drawing revision', {
    max: 20,
    help: 'As its title block gives it, such as 0 or B.',
  }),
});

export type ShopDrawing = z.output<typeof shopDrawingField>;
