import { CEMENTITIOUS_NAMES, type CementitiousKind } from '@castbook/engine';
import { type Stockpile, stockpileKind } from '../aggregates';
import type { Definitions } from '../core';
import { mixKind } from '../plant';

/** Something that a ticket may weigh or meter. */
export type PlantMaterial = { name: string } & (
  | { group: 'cementitious'; kind: CementitiousKind }
  | { group: 'aggregate'; stockpile: Stockpile }
  | { group: 'admixture' }
  | { group: 'water' }
);

/** They are added up. */
const WATERS = ['Water', 'Cold water', 'Hot water', 'Trim water', 'Ice'];

/** "#57 Stone" and "57 stone" are one name. */
export function materialKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Those of every mix, since a ticket may show one that its own mix does not have. */
export function materialsOfPlant(definitions: Definitions): PlantMaterial[] {
  const designs = definitions.inUse(mixKind).flatMap(({ data }) => data.proportions ?? []);
  const kinds = Object.keys(CEMENTITIOUS_NAMES) as CementitiousKind[];
  const cementitious = [
    ...kinds.map((kind) => ({ kind, name: CEMENTITIOUS_NAMES[kind] })),
    ...designs.flatMap(({ cementitiousMaterials }) => cementitiousMaterials),
  ];
  const inMixes = designs
    .flatMap(({ aggregates }) => aggregates)
    .flatMap(({ stockpileId }) => definitions.find(stockpileKind, stockpileId) ?? []);
  const all: PlantMaterial[] = [
    ...cementitious.flatMap(({ kind, name }) =>
      name ? { group: 'cementitious' as const, kind, name } : [],
    ),
    ...[...definitions.inUse(stockpileKind), ...inMixes].map((stockpile) => ({
      group: 'aggregate' as const,
      name: stockpile.name,
      stockpile,
    })),
    ...WATERS.map((name) => ({ group: 'water' as const, name })),
    ...designs
      .flatMap(({ admixtures = [] }) => admixtures)
      .map(({ name }) => ({ group: 'admixture' as const, name })),
  ];
  const keys = all.map(({ name }) => materialKey(name));
  return all.filter(({ name }, at) => keys.indexOf(materialKey(name)) === at);
}
