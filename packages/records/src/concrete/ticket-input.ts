import { type batchSchema, valuesOf } from '@castbook/contracts';
import {
  type BatchWaterInput,
  CEMENTITIOUS_NAMES,
  type CementitiousKind,
  designWaterOf,
  type Material,
  type MixDesign,
  quantity,
  type Ticket,
  totalOf,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import type { Definitions } from '../core';
import { admixtureKey, type Mix } from '../plant';

export type BatchData = z.output<typeof batchSchema>;

/** A mix's proportions and a ticket list their materials alike. */
interface Lists {
  cementitiousMaterials?: { kind: CementitiousKind; name?: string; weight: number }[];
  aggregates?: { stockpileId?: string; name?: string; weight: number; freeMoisture?: number }[];
  admixtures?: { name: string; dose: number }[];
}

function cementitiousIn({ cementitiousMaterials = [] }: Lists): Material[] {
  return cementitiousMaterials.map(({ kind, name, weight }) => ({
    group: 'cementitious',
    key: kind,
    name: name ? `${CEMENTITIOUS_NAMES[kind]}, ${name}` : CEMENTITIOUS_NAMES[kind],
    amount: weight,
  }));
}

function materialsIn(lists: Lists, definitions: Definitions): Material[] {
  const aggregates = (lists.aggregates ?? []).map(
    ({ stockpileId = '', name, weight, freeMoisture }, index): Material => ({
      group: 'aggregate',
      key: stockpileId,
      name: definitions.withId(stockpileId)?.name ?? name ?? `Aggregate ${index + 1}`,
      amount: weight,
      freeMoisture,
    }),
  );
  const admixtures = (lists.admixtures ?? []).map(({ name, dose }): Material => {
    return { group: 'admixture', key: admixtureKey(name), name, amount: dose };
  });
  return [...cementitiousIn(lists), ...aggregates, ...admixtures];
}

/** Undefined for a mix with no proportions. */
export function designOf(mix: Mix, definitions: Definitions): MixDesign | undefined {
  const { proportions } = valuesOf(mix.data);
  if (!proportions) return undefined;
  const { volume, water } = proportions;
  return { volume, water, materials: materialsIn(proportions, definitions) };
}

/** The sum of a ticket's cementitious materials, if it lists them. */
export function listedCementitious(data: BatchData): number | undefined {
  const lines = cementitiousIn(valuesOf(data));
  return lines.length > 0 ? totalOf(lines) : undefined;
}

export function waterInputOf(data: BatchData, mix: Mix): BatchWaterInput {
  const { volume, addedWater, aggregates, cementitious, designWater } = valuesOf(data);
  const { ranges, waterPerVolume } = valuesOf(mix.data);
  const listed = listedCementitious(data);
  return {
    addedWater,
    aggregates,
    cementitious: cementitious ?? (listed === undefined ? undefined : quantity(listed, 'lbm')),
    designWater: designWater ?? (volume && waterPerVolume && designWaterOf(volume, waterPerVolume)),
    mix: { waterRatio: ranges?.waterRatio },
  };
}

/** Undefined unless the mix has proportions, and the ticket weighs something. */
export function ticketOf(data: BatchData, mix: Mix, definitions: Definitions): Ticket | undefined {
  const design = designOf(mix, definitions);
  if (!design) return undefined;
  const values = valuesOf(data);
  const { volume, addedWater, cementitious } = values;
  const materials = materialsIn(values, definitions);
  if (materials.length === 0 && (addedWater ?? cementitious) === undefined) return undefined;
  const { designWater, mix: ranges } = waterInputOf(data, mix);
  return { design, volume, materials, addedWater, cementitious, designWater, mix: ranges };
}
