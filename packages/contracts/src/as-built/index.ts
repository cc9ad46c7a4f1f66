import * as z from 'zod/mini';
import { strutCalc } from '../calc/strut';
import { id, measure, reference } from '../fields';

const ofPiece = {
  nonconformanceId: id(),
  pieceId: reference('Piece', 'piece'),
  strength: measure('Tested strength', 'psi', { plausible: [1000, 25_000] }),
};

function strandForce(help: string): ReturnType<typeof measure<'kip'>> {
  return measure('Force on each strand', 'kip', { plausible: [3, 60], help });
}

export const transferCheckSchema = z.strictObject({
  ...ofPiece,
  strandForce: strandForce('Before transfer.'),
});

export const liftingCheckSchema = z.strictObject({
  ...ofPiece,
  strandForce: z.optional(strandForce("Before transfer. The mark's, if blank.")),
  sweep: measure('Measured sweep', 'in', { sign: 'any', plausible: [-6, 6] }),
  camber: measure('Measured camber', 'in', { sign: 'any', plausible: [-4, 15] }),
  overhang: measure('Lifting loops, from each end', 'ft', { sign: 'zero-or-more' }),
  liftOffset: z.optional(measure('Offset of the loops from the centreline', 'in', { sign: 'any' })),
});

export const strutCheckSchema = z.extend(
  z.omit(strutCalc.schema, { spec: true, form: true }),
  ofPiece,
);
