import * as z from 'zod';
import { count, day, flag, id, measure, reference, text } from '../fields';
import { MOST_STRANDS } from './strand-numbers';

const OR_ZERO = { sign: 'zero-or-more' } as const;

/** A piece makes it one of that piece's tendons. Without one, it is a strand of the bed. */
const pieceId = reference('Piece', 'piece').optional();
const strand = count('Number', { min: 1, max: MOST_STRANDS });

/** One pull, read before lock-off. A gang is read once, under its first strand's number. */
export const strandReadingSchema = z.strictObject({
  pieceId,
  strand,
  pull: count('Pull', { min: 2, max: 20, help: '2 for the first re-tensioning.' }).optional(),
  force: measure('Force', 'kip', OR_ZERO).optional(),
  gaugePressure: measure('Gauge pressure', 'psi', OR_ZERO).optional(),
  elongation: measure('Elongation', 'in', OR_ZERO).optional(),
  forceOnly: flag('Outside the sample, so no elongation was read').optional(),
});

export const strandRecheckSchema = z.strictObject({ pieceId, strand, readingId: id() });

export const jackCheckSchema = z.strictObject({
  pieceId,
  jackId: reference('Jack', 'jack'),
  usedOn: day('Used on'),
});

export const brokenWiresSchema = z.strictObject({
  pieceId,
  strand,
  wires: count('Wires broken', { help: 'All that are broken in it now. 0 once it is replaced.' }),
  note: text('Note', { long: true }).optional(),
});
