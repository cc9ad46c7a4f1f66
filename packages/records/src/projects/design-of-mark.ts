import { valuesOf, type markSchema } from '@castbook/contracts';
import {
  memberOf,
  patternProperties,
  quantity,
  selfWeightOf,
  STRAND_SIZES,
  type CamberPredictionInput,
  type CamberStorage,
  type Density,
  type Duration,
  type Length,
  type Member,
  type PatternProperties,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import { remembered } from '../core';
import { sectionFrom } from './section-of-mark';

export type MarkData = z.output<typeof markSchema>;

/** Stands in for the mix's until a piece is on a pour. No verdict rests on it. */
export const NORMAL_UNIT_WEIGHT = quantity(150, 'pcf');

/** A mark as its limits see it. */
export const memberOfMark = remembered((mark: MarkData): Member & { length: Length } =>
  memberOf(mark.product, mark.length.value, sectionFrom(mark.section), mark.variants),
);

/** Undefined for a mark with no strands. */
export const patternOfMark = remembered((mark: MarkData): PatternProperties | undefined => {
  if (mark.strands.length === 0) return undefined;
  return patternProperties(sectionFrom(mark.section), valuesOf(mark.strands));
});

/** What `predictCamber` takes, from the design alone. Undefined for a mark with no strands. */
export function camberDesignOf(
  mark: MarkData,
  mixUnitWeight: Density,
): CamberPredictionInput | undefined {
  const pattern = patternOfMark(mark);
  if (!pattern || !mark.strandSize || !mark.finalForce) return undefined;
  const { area, inertia } = sectionFrom(mark.section);
  const length = mark.length.value;
  const unitWeight = mark.unitWeight?.value ?? mixUnitWeight;
  const strandArea = STRAND_SIZES[mark.strandSize].area;

  return {
    length,
    span: mark.span?.value,
    section: { area, inertia, weight: selfWeightOf(area, unitWeight) },
    concrete: {
      modulus: mark.releaseModulus?.value,
      strength: mark.releaseStrength.value,
      unitWeight,
    },
    prestress: {
      strands: pattern.strands,
      strandArea,
      stress: quantity(mark.finalForce.value / strandArea, 'psi'),
      loss: mark.transferLoss?.value,
    },
    eccentricity: pattern.eccentricity,
    harp: pattern.harped > 0 ? mark.harp?.value : undefined,
    debonded: pattern.debonded,
    pointLoads: mark.pointLoads?.map(({ load, at }) => ({
      load: load.value,
      at: at.value / length,
    })),
  };
}

/** How a piece of the mark lies in storage, `age` after its release. */
export function storageOfMark(mark: MarkData, age: Duration): CamberStorage {
  return {
    age,
    overhang: mark.dunnageOverhang?.value,
    ultimateCreep: mark.ultimateCreep,
    longTermLoss: mark.longTermLoss?.value,
  };
}
