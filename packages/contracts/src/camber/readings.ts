import * as z from 'zod/mini';
import { choice, flag, group, measure, reference, text } from '../fields';

export const CAMBER_STAGE_NAMES = {
  release: 'At release',
  storage: 'In storage',
  shipping: 'Before shipping',
  erection: 'At erection',
} as const;

export type CamberStage = keyof typeof CAMBER_STAGE_NAMES;

const SUPPORT_NAMES = {
  ends: 'On the bed, or on its ends',
  dunnage: 'On dunnage',
  bearings: 'On its bearings',
};
const LEVEL_NAMES = { rod: 'A rod standing on the piece', elevation: 'Elevations' };

/** In inches. A camber outside is queried once. */
export const CAMBER_PLAUSIBLE: [number, number] = [-4, 15];

const pieceId = reference('Piece', 'piece');
const stage = z.optional(
  choice('Stage', CAMBER_STAGE_NAMES, { help: 'Calculated from the time, if blank.' }),
);
const inSun = z.optional(flag('Sun is heating one face'));
const note = z.optional(text('Note', { long: true }));

const camber = (title: string, help?: string): ReturnType<typeof measure<'in'>> =>
  measure(title, 'in', { sign: 'any', plausible: CAMBER_PLAUSIBLE, help });

export const camberReadingSchema = z.strictObject({
  pieceId,
  camber: z.optional(camber('Camber', 'At midspan. Upward is positive.')),
  levels: z.optional(
    group('Level readings', {
      left: measure('Left end', 'in', { sign: 'any' }),
      middle: measure('Midspan', 'in', { sign: 'any' }),
      right: measure('Right end', 'in', { sign: 'any' }),
      kind: z.optional(choice('Read as', LEVEL_NAMES, { help: 'A rod, if blank.' })),
    }),
  ),
  stage,
  supports: z.optional(choice('Supports', SUPPORT_NAMES)),
  overhang: z.optional(measure('Supports, from each end', 'ft', { sign: 'zero-or-more' })),
  inSun,
  note,
});

export const sweepReadingSchema = z.strictObject({
  pieceId,
  sweep: measure('Sweep', 'in', {
    sign: 'any',
    plausible: [-6, 6],
    help: 'The greatest gap to a string line between the ends.',
  }),
  side: z.optional(
    choice('Bows to the', { left: 'Left', right: 'Right' }, { help: 'Seen from the marked end.' }),
  ),
  stage,
  inSun,
  note,
});

export const differentialCamberSchema = z.strictObject({
  pieceId,
  neighbourId: reference('Neighbor', 'piece', {
    help: 'The piece that will lie beside it, from any pour.',
  }),
  camber: camber('Camber of this piece'),
  neighbourCamber: camber('Camber of the neighbor', 'Read at the same time, on like supports.'),
  note,
});
