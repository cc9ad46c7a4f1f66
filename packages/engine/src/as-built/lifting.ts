import { type ConcreteStiffness, writeConcreteModulus } from '../camber';
import {
  atMost,
  type Inertia,
  type Length,
  type LineLoad,
  quantity,
  say,
  type Stress,
} from '../quantities';
import { Refusal } from '../refusal';
import { refuseHarpPastMidspan } from '../sections';
import { type Calculation, check, type Worksheet } from '../verdicts';
import {
  type PrestressedSection,
  type StressedSection,
  writeFibreStresses,
} from './fibre-stresses';
import { percentOf } from './percent-of';
import { AS_BUILT_RULES } from './rules';

export interface LiftingInput extends PrestressedSection {
  length: Length;
  /** From each end to its lifting loop. */
  overhang: Length;
  /** From an end to the harp point, where the stresses are checked. */
  harp: Length;
  section: StressedSection & { weakInertia: Inertia; topWidth: Length; weight: LineLoad };
  concrete: ConcreteStiffness & { strength: Stress };
  /** As measured. Without both, the factor of safety is incomplete. */
  sweep?: Length;
  camber?: Length;
  /** Of the loops from the centreline. */
  liftOffset?: Length;
}

/** The least that BDM 8.10.1.1 assumes for the placing of loops. */
const LIFT_OFFSET = quantity(1 / 4, 'in');

function writeHarpMoment(
  { length, overhang, harp, section }: LiftingInput,
  sheet: Worksheet,
): number {
  if (atMost(length / 2, overhang)) {
    throw new Refusal('overhang', 'A lifting loop must be nearer its end than midspan is.');
  }
  refuseHarpPastMidspan(harp, length);
  sheet.write(length, { label: 'Length, L', unit: 'ft' });
  sheet.write(overhang, { label: 'End to lifting loop, a', unit: 'ft' });
  sheet.write(harp, { label: 'End to harp point, x', unit: 'ft' });
  const weight = sheet.write(section.weight, { label: 'Self-weight, w', unit: 'plf' });
  return sheet.write((weight * (length * Math.max(0, harp - overhang) - harp ** 2)) / 2, {
    label: 'Self-weight moment at the harp point, M',
    formula: harp > overhang ? 'w (L (x − a) − x²) / 2' : '−w x² / 2',
    unit: 'kip-in',
  });
}

function writeLateralDeflection(input: LiftingInput, sheet: Worksheet): number {
  const { length, overhang: a, section } = input;
  const modulus = writeConcreteModulus(input.concrete, sheet);
  const weakInertia = sheet.write(section.weakInertia, {
    label: 'Weak-axis inertia, Iy',
    unit: 'in4',
  });
  const l1 = sheet.write(length - 2 * a, { label: 'Between the loops, l1', unit: 'ft' });
  const shape = 0.1 * l1 ** 5 - a ** 2 * l1 ** 3 + 3 * a ** 4 * l1 + 1.2 * a ** 5;
  return sheet.write((section.weight * shape) / (12 * modulus * weakInertia * length), {
    label: 'Deflection of the center of mass, with the weight sideways, z0',
    formula: 'w (0.1 l1⁵ − a² l1³ + 3 a⁴ l1 + 1.2 a⁵) / (12 Eci Iy L)',
    source: 'BDM 8.10.1.1',
    unit: 'in',
    as: 'lateralDeflection',
  });
}

/** Where the centre of mass hangs: to one side of the roll axis, and below it. */
function writeCentreOfMass(
  input: LiftingInput,
  sheet: Worksheet,
): { aside: number; below: number } | undefined {
  const { length, overhang, section, sweep, camber, liftOffset = LIFT_OFFSET } = input;
  if (sweep === undefined || camber === undefined) return undefined;
  sheet.write(sweep, { label: 'Measured sweep', unit: 'in' });
  sheet.write(camber, { label: 'Measured camber', unit: 'in' });
  sheet.write(liftOffset, { label: 'Offset of the loops', unit: 'in' });
  const factor = sheet.write(((length - 2 * overhang) / length) ** 2 - 1 / 3, {
    label: 'Offset factor',
    formula: '(l1/L)² − 1/3',
    unit: '1',
  });
  return {
    // Whichever way each is signed, they are taken to act together.
    aside: sheet.write(Math.abs(sweep * factor) + Math.abs(liftOffset), {
      label: 'Initial eccentricity, ei',
      formula: 'sweep × offset factor + offset of the loops',
      unit: 'in',
      as: 'initialEccentricity',
    }),
    below: sheet.write(section.depth - section.centroid - camber * factor, {
      label: 'Roll axis above the center of mass, yr',
      formula: 'yt − camber × offset factor',
      unit: 'in',
      as: 'rollAxisHeight',
    }),
  };
}

function writeSafetyFactor(
  input: LiftingInput,
  atHarp: { moment: number; top: number },
  sheet: Worksheet,
): number | undefined {
  const { section, concrete } = input;
  const deflection = writeLateralDeflection(input, sheet);
  const centre = writeCentreOfMass(input, sheet);
  const topWidth = sheet.write(section.topWidth, { label: 'Top flange width, b', unit: 'in' });
  const rupture = sheet.write(7.5 * Math.sqrt(concrete.strength), {
    label: 'Modulus of rupture, fr',
    formula: '7.5 √f′ci, in psi',
    unit: 'ksi',
  });

  const line = { label: 'Factor of safety', unit: '1', as: 'safetyFactor' } as const;
  if (rupture + atHarp.top <= 0) {
    sheet.warn(say`The top flange cracks with no tilt at all.`);
    return sheet.write(0, line);
  }
  if (!centre) return undefined;
  if (centre.below <= 0) {
    sheet.warn(say`The center of mass is above the roll axis, so the piece rolls over.`);
    return sheet.write(0, line);
  }

  const cracking = sheet.write(((rupture + atHarp.top) * section.weakInertia) / (topWidth / 2), {
    label: 'Sideways moment that cracks the top flange, Mlat',
    formula: '(fr + ft) Iy / (b/2)',
    unit: 'kip-in',
  });
  const tiltOverCrackingTilt = (centre.aside / centre.below) * (Math.abs(atHarp.moment) / cracking);
  return sheet.write(1 / (deflection / centre.below + tiltOverCrackingTilt), {
    ...line,
    formula: '1 / (z0/yr + θi/θmax), with θi = ei/yr and θmax = Mlat/M',
    source: 'BDM 8.10.1.1',
  });
}

/** A piece that hangs from its loops, as worked in BDM 8.10.7.1. */
export const liftingCalculation: Calculation<LiftingInput> = {
  name: 'lifting',
  work(input, sheet, limits) {
    const { liftingSafety: safety, liftingCompression: compression } = AS_BUILT_RULES;
    const moment = writeHarpMoment(input, sheet);
    const { top, bottom } = writeFibreStresses(input, moment, sheet);
    const factor = writeSafetyFactor(input, { moment, top }, sheet);
    const note = factor === undefined ? say`Measure the sweep and the camber.` : undefined;
    sheet.add([
      ...check(safety, limits.band(safety.id), factor, { note }),
      ...check(
        compression,
        percentOf(limits.band(compression.id), input.concrete.strength),
        bottom,
      ),
    ]);
  },
};
