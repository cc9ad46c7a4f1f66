import { inUnit, type Point, type Unit, type Value } from '@castbook/engine';
import type { DesignFile, DesignMark } from '@castbook/readers';

/** To a tenth of the unit, or a hundredth of a kip. */
function valueIn(base: number | undefined, unit: Unit): Value | undefined {
  if (base === undefined) return undefined;
  return { value: Number(inUnit(base, unit).value.toFixed(unit === 'kip' ? 2 : 1)), unit };
}

function cornersOf(ring: Point[]): unknown[] {
  return ring.map(({ x, y }) => ({ x: valueIn(x, 'mm')?.value, y: valueIn(y, 'mm')?.value }));
}

function markJson(mark: DesignMark): object {
  const { name, pieces, description, product, concreteClass, section } = mark;
  return {
    name,
    pieces: pieces.length,
    description,
    product,
    length: valueIn(mark.length, 'mm'),
    width: valueIn(mark.width, 'mm'),
    depth: valueIn(mark.depth, 'mm'),
    weight: valueIn(mark.weight, 'lb'),
    concreteClass,
    releaseStrength: valueIn(mark.releaseStrength, 'psi'),
    designStrength: valueIn(mark.designStrength, 'psi'),
    section: section && {
      unit: 'mm',
      outline: cornersOf(section.outline),
      voids: section.voids.map(cornersOf),
    },
    strandGroups: mark.strandGroups?.map(({ diameter, force, strands }) => ({
      diameter: valueIn(diameter, 'mm'),
      force: valueIn(force, 'kip'),
      strands: strands.map(({ x, y, endY }) => ({
        x: valueIn(x, 'mm'),
        y: valueIn(y, 'mm'),
        endY: valueIn(endY, 'mm'),
      })),
    })),
    harp: valueIn(mark.harp, 'mm'),
    pieceIds: pieces,
  };
}

/** What `design --json` prints. Scripts depend on it. */
export function designJson({ schema, exporter, marks, warnings }: DesignFile): object {
  return { schema, exporter, marks: marks.map(markJson), warnings };
}
