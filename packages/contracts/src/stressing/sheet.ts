import { STRESSING_METHODS } from '@castbook/engine';
import * as z from 'zod';
import {
  choice,
  count,
  measure,
  reference,
  strandSizeField,
  text,
  type MeasureOptions,
} from '../fields';
import { parseStrandNumbers } from './strand-numbers';

const ALLOWANCE: MeasureOptions = { sign: 'zero-or-more', plausible: [0, 2] };

/** One group of like strands. With a piece, it is that piece's post-tensioning. */
export const stressingSheetSchema = z.strictObject({
  name: text('Group', { max: 40 }),
  method: choice('Method', STRESSING_METHODS),
  pieceId: reference('Piece', 'piece').optional(),
  strands: text('Numbers', {
    max: 1000,
    help: 'Of its strands or tendons, as in 1-12, 15.',
  }).refine(
    (typed) => parseStrandNumbers(typed) !== undefined,
    'Give numbers and ranges, as in 1-12, 15.',
  ),
  size: strandSizeField,
  strandsInTendon: count('Strands in each tendon', { min: 1, max: 61 }).optional(),
  jackId: reference('Jack', 'jack').optional(),
  packId: reference('Strand pack', 'strand-pack').optional(),
  finalForce: measure('Final force', 'kip', {
    plausible: [3, 3000],
    help: 'On each strand or tendon.',
  }),
  initialForce: measure('Initial force', 'kip', { plausible: [0.3, 600] }).optional(),
  length: measure('Length between chucks', 'ft', {
    plausible: [20, 1000],
    help: 'Along the strand as it is pulled.',
  }).optional(),
  modulus: measure('Modulus', 'ksi', {
    plausible: [26_000, 31_000],
    help: 'In place of the pack’s.',
  }).optional(),
  deadEndSeating: measure('Dead-end seating', 'in', ALLOWANCE).optional(),
  liveEndSeating: measure('Live-end seating', 'in', ALLOWANCE).optional(),
  spliceSeating: measure('Splice seating', 'in', ALLOWANCE).optional(),
  bedShortening: measure('Bed shortening', 'in', ALLOWANCE).optional(),
  anchorRodStretch: measure('Anchor-rod stretch', 'in', ALLOWANCE).optional(),
  pushDownLength: measure('Length added by pushing down', 'in', {
    sign: 'zero-or-more',
    plausible: [0, 24],
    help: 'For strands that are pulled straight, and harped afterwards.',
  }).optional(),
  strandTemperature: measure('Strand temperature', 'F', { plausible: [-20, 140] }).optional(),
  concreteTemperature: measure('Expected concrete temperature', 'F', {
    plausible: [40, 110],
  }).optional(),
  concreteLength: measure('Length in concrete', 'ft').optional(),
  expectedElongation: measure('Expected elongation', 'in', {
    help: 'The engineer’s figure.',
  }).optional(),
});
