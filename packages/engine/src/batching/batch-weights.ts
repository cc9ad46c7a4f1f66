import { inGroup, type Material, type MixDesign, POUNDS_PER_GALLON, totalOf } from './materials';

export interface BatchTarget extends Material {
  /** The design's amount for a batch of this size, before any correction. */
  designed: number;
  /** What to weigh out. Undefined for an aggregate whose moisture is not known. */
  target?: number;
}

export interface BatchWeights {
  materials: BatchTarget[];
  /** In gallons, as is the water to add. */
  designWater: number;
  /** Undefined until every aggregate has its moisture. Negative if they bring too much. */
  waterToAdd?: number;
}

export function designWaterRatio({ water, materials }: MixDesign): number {
  return (water * POUNDS_PER_GALLON) / totalOf(inGroup(materials, 'cementitious'));
}

/** A mix scaled to a batch, and corrected for the free moisture of each aggregate. */
export function batchWeights(
  design: MixDesign,
  volume: number,
  freeMoistureOf: (aggregate: Material) => number | undefined,
): BatchWeights {
  const scale = volume / design.volume;
  const materials = design.materials.map((material): BatchTarget => {
    const designed = material.amount * scale;
    if (material.group !== 'aggregate') return { ...material, designed, target: designed };
    const freeMoisture = freeMoistureOf(material);
    const target = freeMoisture === undefined ? undefined : designed * (1 + freeMoisture / 100);
    return { ...material, designed, freeMoisture, target };
  });

  const designWater = design.water * scale;
  let waterToAdd = designWater;
  for (const { designed, target } of materials) {
    if (target === undefined) return { materials, designWater };
    waterToAdd -= (target - designed) / POUNDS_PER_GALLON;
  }
  return { materials, designWater, waterToAdd };
}
