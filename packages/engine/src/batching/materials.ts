export const CEMENTITIOUS_NAMES = {
  cement: 'Cement',
  'fly-ash': 'Fly ash',
  slag: 'Slag',
  'silica-fume': 'Silica fume',
} as const;

export type CementitiousKind = keyof typeof CEMENTITIOUS_NAMES;

export const POUNDS_PER_GALLON = 8.34;
export const GALLONS_PER_CUBIC_FOOT = 1728 / 231;

export type MaterialGroup = 'cementitious' | 'aggregate' | 'admixture';

export const MATERIAL_UNITS = { cementitious: 'lbm', aggregate: 'lbm', admixture: 'floz' } as const;

/** One line of a mix design or of a batch ticket. */
export interface Material {
  group: MaterialGroup;
  /** Ties a ticket's line to the design's: a cementitious kind, a stockpile or an admixture's name. */
  key: string;
  name: string;
  /** Pounds, or gallons of an admixture. A design's aggregate is saturated surface-dry. */
  amount: number;
  /** Of a batched aggregate, in percent of its saturated surface-dry weight. */
  freeMoisture?: number;
}

/** A mix's proportions. Its volume and its water are in gallons. */
export interface MixDesign {
  volume: number;
  water: number;
  materials: Material[];
}

export function isSameMaterial(a: Material, b: Material): boolean {
  return a.group === b.group && a.key === b.key;
}

export function inGroup(materials: Material[], group: MaterialGroup): Material[] {
  return materials.filter((material) => material.group === group);
}

export function totalOf(materials: Material[]): number {
  return materials.reduce((sum, { amount }) => sum + amount, 0);
}

function blendedMoisture(lines: Material[]): number | undefined {
  let surfaceDry = 0;
  for (const { amount, freeMoisture } of lines) {
    if (freeMoisture === undefined) return undefined;
    surfaceDry += amount / (1 + freeMoisture / 100);
  }
  if (surfaceDry === 0) return lines[0]?.freeMoisture;
  return (totalOf(lines) / surfaceDry - 1) * 100;
}

/** One line for each material, as when a stockpile was weighed from two bins. */
export function combined(materials: Material[]): Material[] {
  return materials.flatMap((material) => {
    const lines = materials.filter((other) => isSameMaterial(material, other));
    if (lines[0] !== material) return [];
    if (lines.length === 1) return [material];
    const name = [...new Set(lines.map((line) => line.name))].join(' and ');
    return [{ ...material, name, amount: totalOf(lines), freeMoisture: blendedMoisture(lines) }];
  });
}
