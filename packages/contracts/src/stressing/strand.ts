import * as z from 'zod/mini';
import { count, day, flag, id, measure, reference, text } from '../fields';
import { MAX_STRANDS } from './strand-numbers';

const OR_ZERO = { sign: 'zero-or-more' } as const;

/** A piece makes it one of that piece's tendons. Without one, it is a strand of the bed. */
const pieceId = z.optional(reference('Piece', 'piece'));
const strand = count('Number', { min: 1, max: MAX_STRANDS });

/** One pull, read before lock-off. A gang is read once, under its first strand's number. */
export const strandReadingSchema = z.strictObject({
  pieceId,
  strand,
  pull: z.optional(count('Pull', { min: 2, max: 20, help: '2 for the first re-tensioning.' })),
  force: z.optional(measure('Force', 'kip', OR_ZERO)),
  gaugePressure: z.optional(measure('Gauge pressure', 'psi', OR_ZERO)),
  elongation: z.optional(measure('Elongation', 'in', OR_ZERO)),
  forceOnly: z.optional(flag('Outside the sample, so no elongation was read')),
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
  note: z.optional(text('Note', { long: true })),
});

/** A sheet's strands, judged again for the temperature that a load of concrete was tested at. */
export const thermalCheckSchema = z.strictObject({ sheetId: id(), testId: id() });
