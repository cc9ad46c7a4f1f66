import { quantity, say, type Stress } from '../quantities';
import { Refusal } from '../refusal';
import type { Worksheet } from '../verdicts';
import type { CamberPredictionInput } from './prediction-input';

/** Ep as the camber method takes it (BDM 8.6.7.2). Elongation uses the mill certificate's. */
const STRAND_MODULUS = quantity(28_500, 'ksi');

const STRESS_LINE = {
  label: 'Strand stress after transfer',
  unit: 'ksi',
  as: 'stressAfterTransfer',
} as const;

function required<T>(value: T | undefined, field: string): T {
  if (value !== undefined) return value;
  throw new Refusal(
    `prestress.${field}`,
    'Give the force after transfer, or the number of strands with their area and stress.',
  );
}

function afterElasticShortening(
  { length, section, prestress, eccentricity }: CamberPredictionInput,
  steel: { area: number; stress: number },
  concreteModulus: Stress,
  sheet: Worksheet,
): number {
  const { area, inertia, weight } = section;
  if (area === undefined) {
    throw new Refusal('section.area', "Give the section's area, or the loss at transfer.");
  }
  sheet.write(area, { label: 'Area, A', unit: 'in2' });
  const strandModulus = sheet.write(prestress.modulus ?? STRAND_MODULUS, {
    label: 'Strand modulus, Ep',
    unit: 'ksi',
  });
  const n = sheet.write(strandModulus / concreteModulus, {
    label: 'Modular ratio, n',
    formula: 'Ep / Eci',
    unit: '1',
  });
  const moment = sheet.write((weight * length ** 2) / 8, {
    label: 'Self-weight moment, Mg',
    formula: 'w L² / 8',
    unit: 'kip-in',
  });

  const e = eccentricity.middle;
  const shortening = 1 + n * steel.area * (1 / area + e ** 2 / inertia);
  return sheet.write((steel.stress + (n * moment * e) / inertia) / shortening, {
    ...STRESS_LINE,
    formula: '(f + n Mg ec / I) / (1 + n Ap (1/A + ec²/I))',
    source: 'BDM 8.6.7.1',
  });
}

export function writeTransferForce(
  input: CamberPredictionInput,
  concreteModulus: Stress,
  sheet: Worksheet,
): number {
  const { force, strands, strandArea, stress, loss } = input.prestress;
  const line = { label: 'Force after transfer, P', unit: 'kip', as: 'forceAfterTransfer' } as const;
  if (force !== undefined) {
    if (stress !== undefined || loss !== undefined) {
      sheet.warn(say`The force after transfer is given, so the stress and the loss are not used.`);
    }
    return sheet.write(force, line);
  }

  const area = sheet.write(required(strands, 'strands') * required(strandArea, 'strandArea'), {
    label: 'Area of strand, Ap',
    formula: `${strands} × the area of one`,
    unit: 'in2',
  });
  const before = sheet.write(required(stress, 'stress'), {
    label: 'Strand stress before transfer, f',
    unit: 'ksi',
  });

  let after: number;
  if (loss === undefined) {
    after = afterElasticShortening(input, { area, stress: before }, concreteModulus, sheet);
  } else {
    if (loss >= 100) throw new Refusal('prestress.loss', 'A loss must be less than 100%.');
    sheet.write(loss, { label: 'Loss at transfer', unit: '%' });
    after = sheet.write(before * (1 - loss / 100), { ...STRESS_LINE, formula: 'f (1 − loss)' });
  }
  return sheet.write(area * after, { ...line, formula: 'Ap × stress after transfer' });
}
