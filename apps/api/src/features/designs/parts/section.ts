import { integrate, librarySectionLike, type Point, type UnitSystem } from '@castbook/engine';
import type { DesignMark } from '@castbook/readers';
import { sectionFrom } from '@castbook/records';
import { markField } from '../questions';
import { type Fields, type Part, type Setting, typed } from './part';

/** In inches. A standard girder is drawn a little differently by each program. */
const SAME_SIZE_WITHIN = 1 / 8;
const SAME_AREA_WITHIN = 0.01;

function hasArea({ section }: DesignMark, area: number): boolean {
  return !section || Math.abs(integrate(section).area / area - 1) <= SAME_AREA_WITHIN;
}

function cornersOf(ring: Point[], units: UnitSystem): Fields[] {
  return ring.map(({ x, y }) => ({ x: typed(x, 'in', units), y: typed(y, 'in', units) }));
}

/** A piece with no single section, such as a stair, gets the rectangle of its overall size. */
function sectionOf(found: DesignMark, { ask, units }: Setting): Fields {
  const { section, width = 0, depth = 0 } = found;
  const name = section && librarySectionLike(section);
  if (name) return { shape: 'library', name };
  if (section && !hasArea(found, width * depth)) {
    const voids = section.voids.map((ring) => cornersOf(ring, units));
    const outline = cornersOf(section.outline, units);
    return { shape: 'polygon', outline, voids: voids.length > 0 ? voids : undefined };
  }
  const size = (side: 'width' | 'depth'): string | undefined =>
    typed(found[side], 'in', units) ?? ask(markField(`section.${side}`), `Mark ${found.name}`);
  return { shape: 'rectangle', width: size('width'), depth: size('depth') };
}

export const sectionPart: Part = {
  title: 'section',
  keys: ['section', 'width', 'depth'],
  agrees(mark, found) {
    const own = sectionFrom(mark.section);
    const isSameSize = (side: 'width' | 'depth'): boolean =>
      Math.abs((found[side] ?? own[side]) - own[side]) <= SAME_SIZE_WITHIN;
    return isSameSize('width') && isSameSize('depth') && hasArea(found, own.area);
  },
  fieldsOf: (found, setting) => ({ section: sectionOf(found, setting) }),
};
