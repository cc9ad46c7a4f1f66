import type { DesignMark, DesignStrand, DesignStrandGroup } from './design-file';
import type { Element } from './elements';
import type { Reading } from './reading';
import type { Shape } from './shape';
import { forceOnOne, type Tension } from './strand-force';
import type { Dimension } from './units';
import { crossing, minus, sizeOf, tidy, type Vector } from './vectors';
import { STRAND } from './words';

interface Run {
  strand: DesignStrand;
  harp?: number;
}

/** In inches. A strand that strays less than this is straight. */
const STRAIGHT = 0.1;
/** Skewed ends move a strand's end and its harp point by this share of the length, at most. */
const END_SLACK = 0.02;

/** Tekla and IFC 2x3 exporters write a strand as a bar. */
export function isStrand({ entity, type }: Element): boolean {
  if (entity.type === 'IfcTendon') return true;
  const words = [entity.text('Name'), entity.text('ObjectType'), type?.text('Name')].join(' ');
  return entity.type === 'IfcReinforcingBar' && STRAND.test(words);
}

/** All of a piece's strands, or none, since a pattern with some missing would be stressed wrongly. */
export function readStrands(
  tendons: Element[],
  shape: Shape | undefined,
  mark: string,
  reading: Reading,
): Pick<DesignMark, 'strandGroups' | 'harp'> {
  if (tendons.length === 0) return {};
  const found = tendons.flatMap((tendon) => {
    const wires = reading.geometry.wiresOf(tendon.entity);
    if (!shape || wires.length === 0) return [undefined];
    return wires.map(({ path, diameter }) => {
      const run = runOf(path.map(shape.locate), shape);
      return run && { ...run, tension: tensionOf(tendon, diameter, reading) };
    });
  });
  const runs = found.filter((run) => run !== undefined);
  const harps = runs.flatMap(({ harp }) => harp ?? []);
  const slack = (shape?.length ?? 0) * END_SLACK;
  if (runs.length < found.length || Math.max(...harps) - Math.min(...harps) > slack) {
    reading.notes.add('unreadStrands', mark);
    return {};
  }

  const groups = new Map<string, DesignStrandGroup>();
  for (const { strand, tension } of runs) {
    const sharing = runs.filter((run) => run.tension.force === tension.force).length;
    const { force, note } = forceOnOne(tension, sharing);
    if (note) reading.notes.add(note, mark);
    const key = `${tension.diameter} ${force}`;
    const group = groups.get(key) ?? { diameter: tension.diameter, force, strands: [] };
    group.strands.push(strand);
    groups.set(key, group);
  }
  for (const { strands } of groups.values()) {
    strands.sort((a, b) => a.y - b.y || (a.endY ?? 0) - (b.endY ?? 0) || a.x - b.x);
  }
  return {
    strandGroups: [...groups.values()].sort((a, b) => b.strands.length - a.strands.length),
    harp: harps.length > 0 ? tidy(harps.reduce((a, b) => a + b) / harps.length) : undefined,
  };
}

function tensionOf({ entity, type }: Element, drawn: number, { units }: Reading): Tension {
  const stated = (attribute: string, dimension: Dimension): number | undefined => {
    const value = entity.number(attribute) || type?.number(attribute);
    return value ? units.convert(value, dimension) : undefined;
  };
  return {
    diameter: tidy(stated('NominalDiameter', 'LENGTH') ?? drawn),
    area: stated('CrossSectionArea', 'AREA'),
    force: stated('TensionForce', 'FORCE'),
    stress: stated('PreStress', 'PRESSURE'),
  };
}

function runOf(points: Vector[], { length, overallLength }: Shape): Run | undefined {
  const path = points.toSorted((a, b) => a[0] - b[0]);
  const slack = overallLength - length + length * END_SLACK;
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last || first[0] > slack || last[0] < overallLength - slack) return undefined;

  // A strand may be drawn past the end of the concrete.
  const start = pointAt(path, Math.max(first[0], 0));
  const end = pointAt(path, Math.min(last[0], overallLength));
  if (Math.hypot(start[1] - end[1], start[2] - end[2]) > STRAIGHT) return undefined;
  // Bundled strands meet at midspan, and only their ends tell them apart.
  const x = toHundredth((start[1] + end[1]) / 2);
  const endY = toHundredth((start[2] + end[2]) / 2);
  const y = toHundredth(pointAt(path, overallLength / 2)[2]);

  const inside = path.filter(([at]) => at > start[0] && at < end[0]);
  const level = inside.filter((point) => Math.abs(point[2] - y) <= STRAIGHT);
  if (Math.abs(endY - y) <= STRAIGHT) {
    return level.length === inside.length ? { strand: { x, y } } : undefined;
  }

  const [down, up] = [level[0], level.at(-1)];
  if (!down || !up || Math.abs(down[0] - (overallLength - up[0])) > slack) return undefined;
  const harped = [start, down, up, end];
  if (inside.some((point) => sizeOf(minus(point, pointAt(harped, point[0]))) > STRAIGHT)) {
    return undefined;
  }
  return { strand: { x, y, endY }, harp: (length - (up[0] - down[0])) / 2 };
}

function pointAt(path: Vector[], station: number): Vector {
  return path.reduce((found, point) => {
    if (found[0] >= station) return found;
    return point[0] <= station ? point : crossing(found, point, 0, station);
  });
}

function toHundredth(inches: number): number {
  return Math.round(inches * 100) / 100 + 0;
}
