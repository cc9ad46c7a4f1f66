import {
  quantity,
  type Area,
  type Density,
  type Inertia,
  type Length,
  type LineLoad,
} from '../quantities';
import { drawBox, drawDoubleTee, drawIShape, drawLedgeBeam } from './draw-beams';
import { drawHollowCore, drawPile, drawRectangle } from './draw-blocks';
import { drawPolygon } from './draw-polygon';
import type { Drawing, NominalSize } from './drawing';
import { SECTION_LIBRARY } from './library';
import { integrate, type Outline, type Point } from './polygon';
import { SHAPE_NAMES, type SectionShape } from './shapes';
import type { Variants } from './variants';

export type { NominalDimension, NominalSize } from './drawing';

const SQUARE_INCHES_PER_SQUARE_FOOT = 144;

/** Corners this near the top or the soffit, in inches, count towards that face's width. */
const FACE_DEPTH = 0.5;

/** A cross-section, with what is needed to draw it, calculate with it and inspect it. */
export interface Section extends Outline {
  title: string;
  area: Area;
  /** The centroid's height above the soffit. */
  centroid: Length;
  /** The centroid's distance from the middle of the width. Zero for a symmetric section. */
  centroidX: Length;
  /** About the horizontal axis, for camber. */
  inertia: Inertia;
  /** About the vertical axis, for sweep and lifting. */
  weakInertia: Inertia;
  depth: Length;
  width: Length;
  topWidth: Length;
  bottomWidth: Length;
  nominals: NominalSize<Length>[];
  /** Its strands lie astride the centerline, so that a pair can rise in the web. */
  hasPairedStrands?: boolean;
  /** What the section itself settles. A mark's own choices go over these. */
  variants: Variants;
}

function draw(shape: SectionShape): Drawing {
  switch (shape.shape) {
    case 'library':
      return SECTION_LIBRARY[shape.name].draw();
    case 'i-shape':
      return drawIShape(shape);
    case 'box':
      return drawBox(shape);
    case 'double-tee':
      return drawDoubleTee(shape);
    case 'inverted-tee':
    case 'l-beam':
      return drawLedgeBeam(shape);
    case 'hollow-core':
      return drawHollowCore(shape);
    case 'square-pile':
    case 'octagonal-pile':
    case 'round-pile':
      return drawPile(shape);
    case 'rectangle':
      return drawRectangle(shape.width, shape.depth);
    case 'polygon':
      return drawPolygon(shape);
  }
}

function identityOf(shape: SectionShape): Pick<Section, 'title' | 'variants'> {
  if (shape.shape === 'library') {
    const { title, variants } = SECTION_LIBRARY[shape.name];
    return { title, variants };
  }
  const variants: Variants = shape.shape === 'inverted-tee' ? { beam: 'inverted-tee' } : {};
  return { title: SHAPE_NAMES[shape.shape], variants };
}

function widthAcross(corners: Point[]): Length {
  const xs = corners.map((corner) => corner.x);
  return quantity(Math.max(...xs) - Math.min(...xs), 'in');
}

/** Refuses a shape whose parts do not fit together, naming the field as `section.FIELD`. */
export function sectionOf(shape: SectionShape): Section {
  const drawing = draw(shape);
  const { outline, voids, hasPairedStrands } = drawing;
  const nominals = drawing.nominals.map((each) => ({ ...each, size: quantity(each.size, 'in') }));
  const largest = (dimension: NominalSize['dimension']): Length => {
    const sizes = nominals.filter((each) => each.dimension === dimension).map((each) => each.size);
    return quantity(Math.max(...sizes), 'in');
  };
  const depth = largest('depth');
  const { area, x, y, xx, yy } = integrate(drawing);

  return {
    ...identityOf(shape),
    outline,
    voids,
    area: quantity(area, 'in2'),
    centroid: quantity(y / area, 'in'),
    centroidX: quantity(x / area, 'in'),
    inertia: quantity(yy - y ** 2 / area, 'in4'),
    weakInertia: quantity(xx - x ** 2 / area, 'in4'),
    depth,
    width: largest('width'),
    topWidth: widthAcross(outline.filter((corner) => corner.y >= depth - FACE_DEPTH)),
    bottomWidth: widthAcross(outline.filter((corner) => corner.y <= FACE_DEPTH)),
    nominals,
    ...(hasPairedStrands && { hasPairedStrands }),
  };
}

export function selfWeightOf(area: Area, unitWeight: Density): LineLoad {
  return quantity((area / SQUARE_INCHES_PER_SQUARE_FOOT) * unitWeight, 'plf');
}
