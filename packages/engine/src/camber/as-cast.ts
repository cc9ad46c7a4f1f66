import { type Force, type Length, quantity, type Stress } from '../quantities';
import type { Worksheet } from '../verdicts';
import { predictCamber, type PredictedCamber } from './prediction';
import type { CamberPredictionInput } from './prediction-input';

/** What a pour measured, in place of what its design assumed. */
export interface AsCast {
  /** Tested, at release. */
  strength?: Stress;
  /** On each strand before transfer, or the mean where groups differ. */
  strandForce?: Force;
}

export function withAsCast(
  design: CamberPredictionInput,
  { strength, strandForce }: AsCast,
): CamberPredictionInput {
  const { concrete, prestress } = design;
  const { strandArea } = prestress;
  const stress =
    strandForce && strandArea ? quantity(strandForce / strandArea, 'psi') : prestress.stress;
  return {
    ...design,
    concrete: { ...concrete, strength: strength ?? concrete.strength },
    prestress: { ...prestress, stress },
  };
}

export function writeAsCastCamber(
  design: CamberPredictionInput,
  asCast: AsCast,
  stage: keyof PredictedCamber,
  sheet: Worksheet,
): Length | undefined {
  const { strength, strandForce } = asCast;
  const camber = predictCamber(withAsCast(design, asCast))[stage];
  if (camber === undefined) return undefined;
  if (strength) sheet.write(strength, { label: 'Tested release strength', unit: 'psi' });
  if (strandForce)
    sheet.write(strandForce, { label: 'Measured force on each strand', unit: 'kip' });
  return sheet.write(camber, {
    label: 'Camber as cast',
    formula: "the same calculation, with the pour's own figures",
    unit: 'in',
    as: 'asCastCamber',
  });
}
