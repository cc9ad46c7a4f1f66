import {
  formatValue,
  inUnit,
  type PatternStrand,
  type Point,
  type Unit,
  unitFor,
  type UnitSystem,
} from '@castbook/engine';

/** In inches. A position typed in millimetres is the grid's if it lies this near. */
const SAME_PLACE = 0.01;

export function isSameLength(a: number, b: number): boolean {
  return Math.abs(a - b) < SAME_PLACE;
}

export function isSamePlace(a: Point, b: Point): boolean {
  return isSameLength(a.x, b.x) && isSameLength(a.y, b.y);
}

export function isSameStrand(a: PatternStrand, b: PatternStrand): boolean {
  return (
    isSamePlace(a, b) &&
    a.group === b.group &&
    isSameLength(a.endY ?? a.y, b.endY ?? b.y) &&
    isSameLength(a.debonded ?? 0, b.debonded ?? 0)
  );
}

export function ascending(lengths: number[]): number[] {
  const sorted = lengths.toSorted((a, b) => a - b);
  return sorted.filter((length, index) => !isSameLength(length, sorted[index - 1] ?? -Infinity));
}

function distinct(places: Point[]): Point[] {
  return places.filter(
    (place, index) => places.findIndex((each) => isSamePlace(each, place)) === index,
  );
}

export function withMirrorImages(places: Point[]): Point[] {
  return distinct([...places, ...places.map(({ x, y }) => ({ x: -x, y }))]);
}

export function isSymmetric(places: Point[]): boolean {
  return places.every(({ x, y }) => places.some((each) => isSamePlace(each, { x: -x, y })));
}

/** Each place once. Mirrored, only the right half is shown. */
export function placesOnBoard(places: Point[], isMirrored: boolean): Point[] {
  return distinct(places.map(({ x, y }) => ({ x: isMirrored ? Math.abs(x) : x, y })));
}

/** The grid keeps its distance from the faces, so a strand that ends in one of its columns has cover. */
export function endsOnGrid({ x, endY }: PatternStrand, grid: Point[]): boolean {
  return !endY || grid.some((place) => isSameLength(place.x, x) && Math.abs(place.y - endY) <= 1);
}

/** A length as a person would have typed it into the form. */
export function typedLength(length: number, usUnit: Unit, units: UnitSystem): string {
  const { value, unit } = inUnit(length, unitFor(usUnit, units));
  return `${Number(value.toFixed(4))} ${unit}`;
}

export function typedStrand(
  { x, y, endY, debonded, group }: PatternStrand,
  units: UnitSystem,
): Record<string, string> {
  return {
    x: typedLength(x, 'in', units),
    y: typedLength(y, 'in', units),
    ...(endY && { endY: typedLength(endY, 'in', units) }),
    ...(debonded && { debonded: typedLength(debonded, 'ft', units) }),
    ...(group && { group: String(group) }),
  };
}

/** A line for each row and type, which is enough to see what a revision changed. */
export function describePattern(strands: PatternStrand[], units: UnitSystem): string {
  const shown = (length: number, unit: Unit): string => formatValue(inUnit(length, unit), units);
  const counts = new Map<string, number>();
  for (const { y, endY, debonded, group } of strands.toSorted((a, b) => a.y - b.y)) {
    const rising = endY && endY !== y ? ` harped to ${shown(endY, 'in')}` : '';
    const sheathed = debonded ? ` debonded for ${shown(debonded, 'ft')}` : '';
    const kind = `at ${shown(y, 'in')}${rising}${sheathed}${group ? `, in group ${group}` : ''}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts].map(([kind, count]) => `${count} ${kind}`).join('\n');
}
