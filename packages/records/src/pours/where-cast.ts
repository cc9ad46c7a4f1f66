import type { PourFile } from '../core';
import { bedOf, faceMixOf, mixOf } from './as-cast';
import { lineOf } from './line';

/** The bed, or each table that holds a piece of the file's. */
export function bedsInWords(file: PourFile): string {
  const bed = bedOf(file);
  if (bed.data.type !== 'table') return bed.name;
  const names = lineOf(file).flatMap(({ bedId }) => file.definitions.withId(bedId)?.name ?? []);
  return [...new Set(names)].join(', ') || bed.name;
}

export function mixesInWords(file: PourFile): string {
  const [face, mix] = [faceMixOf(file), mixOf(file)];
  return face ? `${face.name} (face), ${mix.name} (back-up)` : mix.name;
}
