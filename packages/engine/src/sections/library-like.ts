import { SECTION_LIBRARY, type LibrarySectionName } from './library';
import { integrate, type Outline, type Point, widthAt } from './polygon';

/** In inches. */
const SIZE_TOLERANCE = 1 / 8;
const PROPERTY_TOLERANCE = 0.01;

/** What tells one section from another, wherever its origin lies. */
interface Figures {
  sizes: number[];
  properties: number[];
}

function spreadOf(corners: Point[]): number {
  const xs = corners.map(({ x }) => x);
  return (
    xs.reduce((a, b) => Math.max(a, b), -Infinity) - xs.reduce((a, b) => Math.min(a, b), Infinity)
  );
}

function figuresOf(shape: Outline): Figures {
  const { outline, voids } = shape;
  const soffit = outline.reduce((lowest, { y }) => Math.min(lowest, y), Infinity);
  const depth = outline.reduce((highest, { y }) => Math.max(highest, y), -Infinity) - soffit;
  const middle = soffit + depth / 2;
  const { area, y, yy } = integrate(shape);
  const flanges = [
    spreadOf(outline.filter((corner) => corner.y > middle)),
    spreadOf(outline.filter((corner) => corner.y < soffit + depth / 3)),
  ];
  // A model may draw a round void with few sides, so only a solid web is compared.
  const web = voids.length === 0 ? widthAt(shape, middle) : 0;
  return {
    sizes: [depth, y / area - soffit, ...flanges, web],
    properties: [area, yy - y ** 2 / area],
  };
}

/** The largest difference, as a part of what is allowed. It is NaN for an outline with no area. */
function misfit(found: Figures, wanted: Figures): number {
  return Math.max(
    ...wanted.sizes.map((size, at) => Math.abs((found.sizes[at] ?? NaN) - size) / SIZE_TOLERANCE),
    ...wanted.properties.map(
      (property, at) => Math.abs((found.properties[at] ?? NaN) / property - 1) / PROPERTY_TOLERANCE,
    ),
  );
}

let libraryFigures: [LibrarySectionName, Figures][] | undefined;

/**
 * The library's section that an outline matches: its sizes within 1/8 in, and its area and inertia
 * within 1%. The outline is in inches with `y` up, and its origin may be anywhere.
 */
export function librarySectionLike(outline: Outline): LibrarySectionName | undefined {
  const names = Object.keys(SECTION_LIBRARY) as LibrarySectionName[];
  libraryFigures ??= names.map((name) => [name, figuresOf(SECTION_LIBRARY[name].draw())]);
  const found = figuresOf(outline);
  const [closest] = libraryFigures
    .map(([name, wanted]) => ({ name, misfit: misfit(found, wanted) }))
    .filter((each) => each.misfit <= 1)
    .sort((a, b) => a.misfit - b.misfit);
  return closest?.name;
}
