import type { Product } from '@castbook/engine';
import { bodyOf, namesOf } from './concrete';
import type { DesignMark } from './design-file';
import { type Element, withAllParts } from './elements';
import type { FoundPiece } from './find-pieces';
import { placementOf } from './geometry';
import type { Notes } from './notes';
import { ownAxes, SAME_SIZE, type Stance } from './own-axes';
import { named } from './properties';
import type { Reading } from './reading';
import { isTooIntricate } from './section';
import { type Shape, shapeOf } from './shape';
import { isStrand, readStrands } from './strands';
import { readStrengths } from './strengths';
import { tidy, volumeOf } from './vectors';
import { readWeight } from './weight';
import { productOf, PROPERTIES } from './words';

/** What one piece says of its mark. */
export type PieceFacts = Omit<DesignMark, 'name' | 'pieces'>;

type Size = Pick<DesignMark, 'length' | 'width' | 'depth'>;

export function readPiece(piece: FoundPiece, reading: Reading): PieceFacts {
  const { element, mark } = piece;
  const { model, geometry, notes } = reading;
  const body = bodyOf(piece.concrete)
    .map((part) => ({ part, solids: geometry.solidsOf(part.entity) }))
    .map((drawn) => ({ ...drawn, volume: volumeOf(drawn.solids) }))
    .sort((a, b) => b.volume - a.volume);
  const main = body[0]?.part ?? piece.concrete[0] ?? element;

  const { type } = element.entity.type === 'IfcElementAssembly' ? main.entity : element.entity;
  const description = descriptionOf(element);
  const product = productOf([description, ...namesOf(element), ...namesOf(main)].join(' '), type);
  const stance = stanceOf(type, product);
  // The sizes of one part are not those of a piece that has several.
  const stated = statedSize(piece.concrete.length === 1 ? [element, main] : [element], stance);

  const solids = body.flatMap((drawn) => drawn.solids);
  // A shape that is only partly drawn would give a size that looks right.
  const isDrawn = body.length > 0 && body.every(({ volume }) => volume > 0);
  const shape = isDrawn
    ? shapeOf(solids, ownAxes(solids, placementOf(model, main.entity), stance, stated.length))
    : undefined;
  const size = shape ? drawnSize(shape, stated, mark, notes) : stated;
  if (!size.length || !size.width || !size.depth) notes.add('noSize', mark);
  const isIntricate = shape?.section && isTooIntricate(shape.section);
  if (isIntricate) notes.add('intricateSection', mark);
  const strands = readStrands(withAllParts(element).filter(isStrand), shape, mark, reading);
  if (strands.strandGroups && stance !== 'lying') notes.add('unknownSoffit', mark);

  return {
    description,
    product,
    ...size,
    weight: readWeight(piece, isDrawn ? volumeOf(solids) : undefined, notes),
    ...readStrengths(piece, notes),
    section: isIntricate ? undefined : shape?.section,
    ...strands,
  };
}

function descriptionOf({ entity, type, sets }: Element): string | undefined {
  const stated = named(sets, PROPERTIES.description)[0]?.text;
  return stated ?? type?.text('Name') ?? entity.text('Name');
}

function stanceOf(type: string, product: Product | undefined): Stance {
  if (product === 'column' || product === 'pile') return 'upright';
  const isWall = /^Ifc(Wall|CurtainWall|Plate)/.test(type) || product?.endsWith('panel');
  if (isWall) return 'wall';
  return type.startsWith('IfcColumn') ? 'upright' : 'lying';
}

/** A wall is measured as it lies in the form, so its height is its width. */
function statedSize(elements: Element[], stance: Stance): Size {
  const sets = elements.flatMap((element) => element.sets);
  const stated = (...keys: string[][]): number | undefined => {
    const amount = named(sets, keys.flat()).find(({ dimension }) => dimension === 'LENGTH')?.amount;
    return amount && tidy(amount);
  };
  const { length, width, height, thickness } = PROPERTIES;
  if (stance === 'wall') {
    return { length: stated(length), width: stated(height), depth: stated(thickness, width) };
  }
  return { length: stated(length), width: stated(width), depth: stated(thickness, height) };
}

function drawnSize(shape: Shape, stated: Size, mark: string, notes: Notes): Size {
  const { length, overallLength, width, depth } = shape;
  const isStated = (drawn: number): boolean => Math.abs(drawn - (stated.length ?? NaN)) < SAME_SIZE;
  if (isStated(overallLength)) return { length: overallLength, width, depth };
  if (length < overallLength) notes.add('skewed', mark);
  if (stated.length && !isStated(length)) notes.add('statedLength', mark);
  return { length, width, depth };
}
