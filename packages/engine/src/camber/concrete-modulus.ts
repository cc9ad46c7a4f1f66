import { quantity, type Density, type Stress } from '../quantities';
import { Refusal } from '../refusal';
import type { Worksheet } from '../verdicts';

/** A measured modulus, or the strength and unit weight to estimate one from. */
export interface ConcreteStiffness {
  modulus?: Stress;
  strength?: Stress;
  unitWeight?: Density;
}

export function writeConcreteModulus(concrete: ConcreteStiffness, sheet: Worksheet): Stress {
  const { modulus, strength, unitWeight } = concrete;
  const line = { label: 'Concrete modulus, Eci', unit: 'ksi', as: 'concreteModulus' } as const;
  if (modulus !== undefined) return sheet.write(modulus, line);
  if (strength === undefined) {
    throw new Refusal(
      'concrete.strength',
      "Give the concrete's strength, or its measured modulus.",
    );
  }
  if (unitWeight === undefined) {
    throw new Refusal(
      'concrete.unitWeight',
      "Give the concrete's unit weight, or its measured modulus.",
    );
  }
  sheet.write(strength, { label: 'Concrete strength, f′ci', unit: 'psi' });
  sheet.write(unitWeight, { label: 'Unit weight, wc', unit: 'pcf' });
  const estimate = quantity(33 * unitWeight ** 1.5 * Math.sqrt(strength), 'psi');
  return sheet.write(estimate, { ...line, formula: '33 wc^1.5 √f′ci, in pcf and psi' });
}
