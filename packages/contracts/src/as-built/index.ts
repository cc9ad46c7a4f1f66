import * as z from 'zod/mini';
import { strutCalc } from '../calc/strut';
import { id, measure, reference } from '../fields';
import { STRAND_FORCE_PLAUSIBLE } from '../projects/strand-groups';

const ofPiece = {
  nonconformanceId: id(),
  pieceId: reference('Piece', 'piece'),
  strength: measure('Tested strength', 'psi', { plausible: [1000, 25_000] }),
};

function strandForce(help: string): ReturnType<typeof measure<'kip'>> {
  return measure('Force on each strand', 'kip', { plausible: STRAND_FORCE_PLAUSIBLE, help });
}

export const transferCheckSchema = z.strictObject({
  ...ofPiece,
  strandForce: strandForce('Before transfer. With several groups, the mean of all strands.'),
});

export const liftingCheckSchema = z.strictObject({
  ...ofPiece,
  strandForce: z.optional(
    strandForce("Before transfer, the mean of all strands. The mark's, if blank."),
  ),
  sweep: measure('Measured sweep', 'in', { sign: 'any', plausible: [-6, 6] }),
  camber: measure('Measured camber', 'in', { sign: 'any', plausible: [-4, 15] }),
  overhang: measure('Lifting loops, from each end', 'ft', { sign: 'zero-or-more' }),
  liftOffset: z.optional(measure('Offset of the loops from the centerline', 'in', { sign: 'any' })),
});

export const strutCheckSchema = z.extend(
  z.omit(strutCalc.schema, { spec: true, form: true }),
  ofPiece,
);
