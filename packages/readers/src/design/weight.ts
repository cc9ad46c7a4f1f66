import type { Element } from './elements';
import type { FoundPiece } from './find-pieces';
import type { Notes } from './notes';
import { named } from './properties';
import { PROPERTIES } from './words';

const CUBIC_INCHES_PER_FOOT = 1728;
/** In pounds per cubic foot. It allows for cores that are not drawn, and not for a wrong unit. */
const LIKELY_DENSITY = { least: 70, most: 300 };

/** The weight that the model states. `volume` is of the concrete as drawn, in cubic inches. */
export function readWeight(
  { element, concrete, mark }: FoundPiece,
  volume: number | undefined,
  notes: Notes,
): number | undefined {
  const stated = (elements: Element[], keys: string[]): number | undefined => {
    const sets = elements.flatMap((one) => one.sets);
    const all = named(sets, keys).filter(({ text }) => Number(text) !== 0);
    const weight = all.find(({ dimension }) => dimension === 'MASS' || dimension === 'FORCE');
    if (!weight && all[0]) notes.add('noUnit', `${all[0].name} of ${mark}`);
    return weight?.amount;
  };
  const weight =
    stated([element, ...concrete], PROPERTIES.pieceWeight) ??
    stated([element], PROPERTIES.weight) ??
    concrete.reduce((sum, part) => sum + (stated([part], PROPERTIES.weight) ?? NaN), 0);
  if (!weight) return undefined;

  const density = volume && (weight / volume) * CUBIC_INCHES_PER_FOOT;
  if (density && (density < LIKELY_DENSITY.least || density > LIKELY_DENSITY.most)) {
    notes.add('unlikelyWeight', mark);
    return undefined;
  }
  return Math.round(weight * 10) / 10;
}
