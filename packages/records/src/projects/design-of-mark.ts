import { type markSchema } from '@castbook/contracts';
import {
  type CamberPredictionInput,
  type CamberStorage,
  type Density,
  type Duration,
  type Length,
  type Member,
  memberOf,
  patternProperties,
  type PatternProperties,
  quantity,
  selfWeightOf,
  STRAND_SIZES,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import { remembered } from '../core';
import { sectionFrom } from './section-of-mark';
import { strandsOfMark } from './strands-of-mark';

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
  return patternProperties(sectionFrom(mark.section), strandsOfMark(mark));
});

/** Figures that are all alike give that very figure, with no rounding error. */
function meanOf([first = 0, ...rest]: number[]): number {
  return first + rest.reduce((sum, each) => sum + (each - first), 0) / (rest.length + 1);
}

/** Of all the mark's strands, before transfer. Zero if it has none. */
export function meanForceOfMark(mark: MarkData): number {
  return meanOf(strandsOfMark(mark).map(({ force }) => force));
}

/** What `predictCamber` takes, from the design alone. Undefined for a mark with no strands. */
export function camberDesignOf(
  mark: MarkData,
  mixUnitWeight: Density,
): CamberPredictionInput | undefined {
  const pattern = patternOfMark(mark);
  if (!pattern) return undefined;
  const { area, inertia } = sectionFrom(mark.section);
  const length = mark.length.value;
  const unitWeight = mark.unitWeight?.value ?? mixUnitWeight;
  const areas = strandsOfMark(mark).map(({ steel }) => STRAND_SIZES[steel.size].area);
  const strandArea = quantity(meanOf(areas), 'in2');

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
      stress: quantity(meanForceOfMark(mark) / strandArea, 'psi'),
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
