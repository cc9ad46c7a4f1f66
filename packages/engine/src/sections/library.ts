import { AGENCY_GIRDERS } from './agency-girders';
import { drawBox, drawIShape } from './draw-beams';
import { drawRectangle } from './draw-blocks';
import type { Drawing } from './drawing';
import type { LibrarySection } from './library-section';
import { mirrored, oval } from './polygon';

// Dimensions are in inches, from the PCI Bridge Design Manual (2003), Appendix B.

/** A flange's width, its thickness at the edge, and the depth of its taper. */
type Flange = [width: number, thickness: number, taper: number];

function drawGirder(
  depth: number,
  webWidth: number,
  top: Flange,
  bottom: Flange,
  fillet: number,
): Drawing {
  const [topWidth, topThickness, topTaper] = top;
  const [bottomWidth, bottomThickness, bottomTaper] = bottom;
  const flanges = { topWidth, topThickness, topTaper, bottomWidth, bottomThickness, bottomTaper };
  return drawIShape({ shape: 'i-shape', depth, webWidth, fillet, ...flanges });
}

function aashto(
  type: string,
  depth: number,
  web: number,
  top: Flange,
  bottom: Flange,
  fillet = 0,
): LibrarySection {
  return {
    title: `AASHTO Type ${type}`,
    family: 'AASHTO I-beams',
    product: 'i-beam',
    variants: { girder: 'standard' },
    draw: () => drawGirder(depth, web, top, bottom, fillet),
  };
}

function bulbTee(depth: number): LibrarySection {
  return {
    title: `Bulb tee BT-${depth}`,
    family: 'AASHTO-PCI bulb tees',
    product: 'i-beam',
    variants: { girder: 'bulb-tee' },
    draw: () => drawGirder(depth, 6, [42, 3.5, 2], [26, 6, 4.5], 2),
  };
}

function box(type: string, width: number, depth: number): LibrarySection {
  const walls = { webWidth: 5, topThickness: 5.5, bottomThickness: 5.5, fillet: 3 };
  const side = width / 2;
  const draw = (): Drawing => ({
    ...drawBox({ shape: 'box', width, depth, ...walls }),
    // The published properties of boxes allow for the keyways. Those of slabs do not.
    outline: mirrored([
      [side, 0],
      [side, depth - 12],
      [side - 3 / 4, depth - 12],
      [side - 3 / 4, depth - 6],
      [side - 3 / 8, depth - 6],
      [side - 3 / 8, depth],
    ]),
  });
  return {
    title: `Box beam B${type}-${width}`,
    family: 'AASHTO box beams',
    product: 'box-beam',
    variants: { girder: 'standard' },
    draw,
  };
}

/** A pair of voids at `offset` either side of the middle, and perhaps one in the middle. */
type SlabVoids = [offset: number, diameter: number, middleDiameter?: number];

function drawSlab(width: number, depth: number, voids?: SlabVoids): Drawing {
  const slab = drawRectangle(width, depth);
  if (!voids) return slab;
  const [offset, diameter, middleDiameter] = voids;
  const y = depth / 2;
  const pair = [-offset, offset].map((x) => oval({ x, y }, diameter));
  return { ...slab, voids: middleDiameter ? [...pair, oval({ x: 0, y }, middleDiameter)] : pair };
}

function slab(type: string, width: number, depth: number, voids?: SlabVoids): LibrarySection {
  return {
    title: `Slab beam S${type}-${width}`,
    family: 'AASHTO slab beams',
    product: 'box-beam',
    variants: { girder: 'slab' },
    draw: () => drawSlab(width, depth, voids),
  };
}

export const SECTION_LIBRARY = {
  'AASHTO-I': aashto('I', 28, 6, [12, 4, 3], [16, 5, 5]),
  'AASHTO-II': aashto('II', 36, 6, [12, 6, 3], [18, 6, 6]),
  'AASHTO-III': aashto('III', 45, 7, [16, 7, 4.5], [22, 7, 7.5]),
  'AASHTO-IV': aashto('IV', 54, 8, [20, 8, 6], [26, 8, 9]),
  'AASHTO-V': aashto('V', 63, 8, [42, 5, 3], [28, 8, 10], 4),
  'AASHTO-VI': aashto('VI', 72, 8, [42, 5, 3], [28, 8, 10], 4),
  'BT-54': bulbTee(54),
  'BT-63': bulbTee(63),
  'BT-72': bulbTee(72),
  'BI-36': box('I', 36, 27),
  'BI-48': box('I', 48, 27),
  'BII-36': box('II', 36, 33),
  'BII-48': box('II', 48, 33),
  'BIII-36': box('III', 36, 39),
  'BIII-48': box('III', 48, 39),
  'BIV-36': box('IV', 36, 42),
  'BIV-48': box('IV', 48, 42),
  'SI-36': slab('I', 36, 12),
  'SII-36': slab('II', 36, 15, [7.5, 8]),
  'SIII-36': slab('III', 36, 18, [7.5, 10]),
  'SIV-36': slab('IV', 36, 21, [8, 12]),
  'SI-48': slab('I', 48, 12),
  'SII-48': slab('II', 48, 15, [14, 8, 8]),
  'SIII-48': slab('III', 48, 18, [14.5, 10, 10]),
  'SIV-48': slab('IV', 48, 21, [14, 12, 10]),
  ...AGENCY_GIRDERS,
};

export type LibrarySectionName = keyof typeof SECTION_LIBRARY;
