import { STRESSING_METHODS } from '@castbook/engine';
import * as z from 'zod/mini';
import {
  choice,
  count,
  flag,
  id,
  measure,
  type MeasureOptions,
  reference,
  strandSizeField,
  text,
} from '../fields';
import { parseStrandNumbers } from './strand-numbers';

const ALLOWANCE: MeasureOptions = { sign: 'zero-or-more', plausible: [0, 2] };

/** One group of like strands. With a piece, it is that piece's post-tensioning. */
export const stressingSheetSchema = z.strictObject({
  name: text('Group', { max: 40 }),
  method: choice('Method', STRESSING_METHODS),
  pieceId: z.optional(reference('Piece', 'piece')),
  strands: text('Numbers', { max: 1000, help: 'Of its strands or tendons, as in 1-12, 15.' }).check(
    z.refine(
      (typed) => parseStrandNumbers(typed) !== undefined,
      'Give numbers and ranges, as in 1-12, 15.',
    ),
  ),
  size: strandSizeField,
  strandsInTendon: z.optional(count('Strands in each tendon', { min: 1, max: 61 })),
  jackId: z.optional(reference('Jack', 'jack')),
  packId: z.optional(reference('Strand pack', 'strand-pack')),
  finalForce: measure('Final force', 'kip', {
    plausible: [3, 3000],
    help: 'On each strand or tendon.',
  }),
  initialForce: z.optional(measure('Initial force', 'kip', { plausible: [0.3, 600] })),
  length: z.optional(
    measure('Length between chucks', 'ft', {
      plausible: [20, 1000],
      help: 'Along the strand as it is pulled.',
    }),
  ),
  modulus: z.optional(
    measure('Modulus', 'ksi', { plausible: [26_000, 31_000], help: 'In place of the pack’s.' }),
  ),
  deadEndSeating: z.optional(measure('Dead-end seating', 'in', ALLOWANCE)),
  liveEndSeating: z.optional(measure('Live-end seating', 'in', ALLOWANCE)),
  spliceSeating: z.optional(measure('Splice seating', 'in', ALLOWANCE)),
  bedShortening: z.optional(measure('Bed shortening', 'in', ALLOWANCE)),
  anchorRodStretch: z.optional(measure('Anchor-rod stretch', 'in', ALLOWANCE)),
  pushDownLength: z.optional(
    measure('Length added by pushing down', 'in', {
      sign: 'zero-or-more',
      plausible: [0, 24],
      help: 'For strands that are pulled straight, and harped afterward.',
    }),
  ),
  strandTemperature: z.optional(measure('Strand temperature', 'F', { plausible: [-20, 140] })),
  concreteTemperature: z.optional(
    measure('Expected concrete temperature', 'F', { plausible: [40, 110] }),
  ),
  concreteLength: z.optional(measure('Length in concrete', 'ft')),
  strengthToStress: z.optional(
    measure('Concrete strength before stressing', 'psi', {
      plausible: [2000, 15_000],
      help: 'For post-tensioning. Left empty, it is the release strength.',
    }),
  ),
  expectedElongation: z.optional(
    measure('Expected elongation', 'in', { help: 'The engineer’s figure.' }),
  ),
  tapeAfterSeating: z.optional(flag('The tape is read after seating')),
  continues: z.optional(
    id().check(
      z.describe(
        'After a change of pack or jack, the sheet whose unread strands this one takes over.',
      ),
    ),
  ),
});
