import { atMost, formatNumber, quantity, type Length } from '../quantities';
import { Refusal } from '../refusal';
import { Worksheet, type Calculation } from '../verdicts';
import { writeConcreteModulus } from './concrete-modulus';
import { debondingPerPound, liftPerPound, sagOnSpan } from './deflection';
import type { CamberPredictionInput } from './prediction-input';
import { writeStorageCamber } from './storage';
import { writeTransferForce } from './transfer-force';

/** BDM Table 8.7.1-1, at erection. */
const PRESTRESS_MULTIPLIER = 1.8;
const SELF_WEIGHT_MULTIPLIER = 1.85;

function writeGivens(input: CamberPredictionInput, sheet: Worksheet): void {
  const { length, span, section, eccentricity, harp, pointLoads = [] } = input;
  const { middle, end = middle } = eccentricity;
  sheet.write(length, { label: 'Length, L', unit: 'ft' });
  if (span !== undefined) sheet.write(span, { label: 'Bearing span', unit: 'ft' });
  sheet.write(section.inertia, { label: 'Moment of inertia, I', unit: 'in4' });
  sheet.write(section.weight, { label: 'Self-weight, w', unit: 'plf' });
  for (const { load, at } of pointLoads) {
    sheet.write(load, {
      label: `Point load at ${formatNumber(at, 3)} of the span, F`,
      unit: 'kip',
    });
  }
  sheet.write(middle, { label: 'Eccentricity at midspan, ec', unit: 'in' });
  sheet.write(end, { label: 'Eccentricity at the ends, ee', unit: 'in' });
  if (harp !== undefined) sheet.write(harp, { label: 'End to harp point, a', unit: 'ft' });
}

function writePrestressCamber(
  input: CamberPredictionInput,
  forceOverStiffness: number,
  sheet: Worksheet,
): number {
  let formula = 'P / (Eci I) × (ec L²/8 − (ec − ee) a²/6)';
  const debonding = forceOverStiffness * debondingPerPound(input);
  if (debonding !== 0) {
    formula += ' − camber lost to debonding';
    sheet.write(debonding, {
      label: 'Camber lost to debonding',
      formula: "Σ the strands' force × e × debonded length² / (2 Eci I)",
      unit: 'in',
    });
  }
  return sheet.write(forceOverStiffness * liftPerPound(input) - debonding, {
    label: 'Camber from prestress',
    formula,
    source: 'BDM 8.7',
    unit: 'in',
    as: 'prestressCamber',
  });
}

/** Upward is positive, and camber is measured from a line between the piece's ends. */
export interface PredictedCamber {
  release: Length;
  erection: Length;
  /** Present when the input has `storage`. */
  storage?: Length;
}

/** Without a worksheet, gives the figures alone, for a chart or a forecast. */
export function predictCamber(
  input: CamberPredictionInput,
  sheet = new Worksheet(),
): PredictedCamber {
  const { length, span = length, storage } = input;
  if (!atMost(span, length)) throw new Refusal('span', 'The span cannot be longer than the piece.');

  writeGivens(input, sheet);
  const modulus = writeConcreteModulus(input.concrete, sheet);
  const force = writeTransferForce(input, modulus, sheet);
  const stiffness = modulus * input.section.inertia;
  const prestressCamber = writePrestressCamber(input, force / stiffness, sheet);

  const ofPointLoads = input.pointLoads?.length ? ' + Σ F x (3L² − 4x²) / (48 Eci I)' : '';
  const sag = sheet.write(sagOnSpan(input, length) / stiffness, {
    label: 'Self-weight deflection',
    formula: `5 w L⁴ / (384 Eci I)${ofPointLoads}`,
    unit: 'in',
    as: 'selfWeightDeflection',
  });
  const release = sheet.write(quantity(prestressCamber - sag, 'in'), {
    label: 'Camber at release',
    formula: 'prestress camber − self-weight deflection',
    unit: 'in',
    as: 'releaseCamber',
  });

  const sagOnBearings = sheet.write(sagOnSpan(input, span) / stiffness, {
    label: 'Self-weight deflection on the bearing span',
    unit: 'in',
  });
  const grown = PRESTRESS_MULTIPLIER * prestressCamber - SELF_WEIGHT_MULTIPLIER * sagOnBearings;
  const erection = sheet.write(quantity(grown, 'in'), {
    label: 'Camber at erection',
    formula: '1.80 × prestress camber − 1.85 × deflection on the bearing span',
    source: 'BDM 8.7.1',
    unit: 'in',
    as: 'erectionCamber',
  });

  if (!storage) return { release, erection };
  const stored = writeStorageCamber(input, storage, { prestressCamber, stiffness }, sheet);
  return { release, erection, storage: quantity(stored, 'in') };
}

export const camberPredictionCalculation: Calculation<CamberPredictionInput> = {
  name: 'camber-prediction',
  judgesNothing: true,
  work: predictCamber,
};
