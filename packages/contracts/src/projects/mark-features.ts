import * as z from 'zod/mini';
import { choice, flag, group, list, measure, text } from '../fields';

export const FEATURE_NAMES = {
  plate: 'Plate',
  'bearing-plate': 'Bearing plate',
  insert: 'Insert',
  opening: 'Opening or blockout',
  haunch: 'Haunch or corbel',
} as const;

/** As the piece lies in its form. Left and right are as seen from the marked end. */
export const FEATURE_FACE_NAMES = {
  top: 'Top, as cast',
  soffit: 'Bottom, as cast',
  left: 'Left side',
  right: 'Right side',
} as const;

export type FeatureFace = keyof typeof FEATURE_FACE_NAMES;

const featureField = group('Feature', {
  name: text('Name', { max: 30, help: 'As on the drawings, such as P1.' }),
  type: choice('Kind', FEATURE_NAMES),
  face: z.optional(choice('Face', FEATURE_FACE_NAMES, { help: 'The top, if blank.' })),
  along: measure('From the marked end', 'in', { sign: 'zero-or-more' }),
  across: z.optional(
    measure('Across the face', 'in', {
      sign: 'zero-or-more',
      help: 'From the left edge. On a side, up from the bottom.',
    }),
  ),
  length: z.optional(measure('Size along the piece', 'in')),
  width: z.optional(measure('Size across the face', 'in')),
  spotCheck: z.optional(flag('Spot-check only')),
});

export type MarkFeature = z.output<typeof featureField>;

const alsoMeasuredField = group('Also measure on every piece', {
  squareness: z.optional(flag('End squareness')),
  diagonals: z.optional(flag('Difference of the diagonals')),
  bow: z.optional(flag('Bow')),
  warp: z.optional(flag('Warp')),
  flangeThickness: z.optional(flag('Flange thickness')),
  stemSpacing: z.optional(flag('Stem spacing')),
});

export type AlsoMeasured = keyof z.output<typeof alsoMeasuredField>;

/** What a mark asks to have inspected, beyond its length, width and depth. */
export const markFeatureFields = {
  features: z.optional(
    list('Plates, inserts, openings and haunches', featureField, {
      max: 60,
      help: "Give the distance to the center of a plate or an insert, to an opening's nearest edges, and to a haunch's bearing surface. Each is measured on every piece, unless it is only spot-checked.",
    }),
  ),
  riser: z.optional(measure('Riser height', 'in', { plausible: [4, 12] })),
  tread: z.optional(measure('Tread depth', 'in', { plausible: [8, 24] })),
  alsoMeasured: z.optional(alsoMeasuredField),
  approvedSample: z.optional(
    text('Approved sample', {
      max: 80,
      help: "Its name or number. Each piece's finish and color are checked against it.",
    }),
  ),
};
