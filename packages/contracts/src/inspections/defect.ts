import * as z from 'zod/mini';
import { choice, flag, measure, reference, text } from '../fields';

export const DEFECT_NAMES = {
  crack: 'Crack',
  spall: 'Spall',
  honeycomb: 'Honeycomb',
  other: 'Other defect',
} as const;

export const FACE_NAMES = {
  left: 'Left side',
  right: 'Right side',
  top: 'Top',
  soffit: 'Soffit',
  'marked-end': 'Marked end',
  'far-end': 'Far end',
} as const;

export const defectSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  type: choice('Defect', DEFECT_NAMES),
  face: choice('Face', FACE_NAMES, { help: 'Left and right as seen from the marked end.' }),
  fromEnd: measure('From the marked end', 'ft', { sign: 'zero-or-more' }),
  height: z.optional(measure('Above the soffit', 'in', { sign: 'zero-or-more' })),
  length: measure('Length', 'in'),
  width: measure('Width', 'in', { help: "A crack's opening, at its widest." }),
  depth: z.optional(measure('Depth', 'in')),
  steelExposed: z.optional(flag('Strand or steel is exposed')),
  atBearing: z.optional(flag('At a bearing, a lifting point or a connection')),
  cosmeticBecause: z.optional(
    text('Cosmetic only, because', {
      long: true,
      help: 'Left empty, it goes to an engineer. Cracks, large or deep defects and anything checked above always do.',
    }),
  ),
  note: z.optional(text('Note', { long: true })),
});
