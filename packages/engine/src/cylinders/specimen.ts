import {
  atMost,
  type Duration,
  type Force,
  type Instant,
  inUnit,
  type Length,
  quantity,
  readTable,
  roundTo,
  type Stress,
} from '../quantities';
import { Refusal } from '../refusal';
import { SHORT_SPECIMEN_FACTORS } from './rules';

export const CYLINDER_CURES = {
  match: 'Match-cured',
  product: 'With the product',
  standard: 'Standard',
} as const;

export const CYLINDER_CAPS = {
  unbonded: 'Unbonded pads',
  sulfur: 'Sulfur mortar',
  ground: 'Ground ends',
  none: 'No cap',
} as const;

/** A cylinder or core. It is unbroken until it has a load or a strength. */
export interface Specimen {
  label?: string;
  diameter?: Length;
  length?: Length;
  load?: Force;
  /** As a machine or a laboratory reported it, already corrected for length. A load wins over it. */
  strength?: Stress;
  brokenAt?: Instant;
  /** How long a heat-cured cylinder cooled before it was broken. */
  cooledFor?: Duration;
  cure?: keyof typeof CYLINDER_CURES;
  cap?: keyof typeof CYLINDER_CAPS;
  /** Type 1 to 6. */
  fracture?: number;
}

/** Moulds come in steps of an inch or of 25 mm, so 6 in and 150 mm are one size. */
const MOULD_STEP_MM = 25;
const SMALL_MOULD = quantity(100, 'mm');

export function nominalDiameter(diameter: Length): Length {
  return quantity(roundTo(inUnit(diameter, 'mm').value, MOULD_STEP_MM), 'mm');
}

/** A 4 × 8 in (100 × 200 mm) cylinder, or a smaller one. */
export function isSmallCylinder({ diameter }: Specimen): boolean {
  return diameter !== undefined && atMost(nominalDiameter(diameter), SMALL_MOULD);
}

/** 1 for a specimen of full length, or of unknown length. `path` prefixes a refusal's field. */
export function shortSpecimenFactor({ diameter, length }: Specimen, path = ''): number {
  if (diameter === undefined || length === undefined) return 1;
  const { table } = SHORT_SPECIMEN_FACTORS;
  const [[shortest]] = table;
  if (!atMost(shortest, length / diameter)) {
    throw new Refusal(`${path}length`, 'A specimen shorter than its diameter cannot be tested.');
  }
  return readTable(table, length / diameter) ?? 1;
}

/** Unrounded, and undefined until the specimen is broken. `path` prefixes a refusal's field. */
export function specimenStrength(specimen: Specimen, path = ''): Stress | undefined {
  const { diameter, load, strength } = specimen;
  const factor = shortSpecimenFactor(specimen, path);
  if (load === undefined) return strength;
  if (diameter === undefined || diameter <= 0) {
    throw new Refusal(`${path}diameter`, 'A load needs the diameter of its specimen.');
  }
  return quantity((factor * load) / ((Math.PI * diameter ** 2) / 4), 'psi');
}

/** To 10 psi, or to 0.1 MPa where the requirement is in MPa. */
export function roundStrength(strength: number, inMpa = false): Stress {
  if (inMpa) return quantity(roundTo(inUnit(strength, 'MPa').value, 0.1), 'MPa');
  return quantity(roundTo(strength, 10), 'psi');
}
