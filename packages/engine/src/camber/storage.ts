import { atMost, inUnit, quantity } from '../quantities';
import { Refusal } from '../refusal';
import type { Worksheet } from '../verdicts';
import { sagOnDunnage } from './deflection';
import type { CamberPredictionInput, CamberStorage } from './prediction-input';

/** The averages of BDM 8.7.2. */
const ULTIMATE_CREEP = 1.88;
const AGING_COEFFICIENT = 0.7;

/** Castbook's own default. */
const LONG_TERM_LOSS = quantity(10, '%');

/** The improved multiplier method of BDM 8.7.2, with the loss growing at the pace of creep. */
export function writeStorageCamber(
  input: CamberPredictionInput,
  storage: CamberStorage,
  atRelease: { prestressCamber: number; stiffness: number },
  sheet: Worksheet,
): number {
  const {
    age,
    overhang = 0,
    ultimateCreep = ULTIMATE_CREEP,
    longTermLoss = LONG_TERM_LOSS,
  } = storage;
  if (age < 0) throw new Refusal('storage.age', 'The age since release cannot be negative.');
  if (atMost(input.length / 2, overhang)) {
    throw new Refusal('storage.overhang', 'The dunnage must be nearer its end than midspan is.');
  }
  if (longTermLoss >= 100)
    throw new Refusal('storage.longTermLoss', 'A loss must be less than 100%.');

  sheet.write(age, { label: 'Age since release, t', unit: 'd' });
  sheet.write(overhang, { label: 'Overhang beyond the dunnage, c', unit: 'ft' });
  sheet.write(ultimateCreep, { label: 'Ultimate creep coefficient, Cu', unit: '1' });
  sheet.write(longTermLoss, { label: 'Long-term loss', unit: '%' });

  const ageing = inUnit(age, 'd').value ** 0.6;
  const progress = ageing / (10 + ageing);
  const creep = sheet.write(ultimateCreep * progress, {
    label: 'Creep coefficient, C',
    formula: 'Cu t^0.6 / (10 + t^0.6)',
    unit: '1',
    as: 'creepCoefficient',
  });
  const sag = sheet.write(sagOnDunnage(input, overhang) / atRelease.stiffness, {
    label: 'Self-weight deflection on the dunnage',
    formula: 'self-weight deflection − W c (3L² − 4c²) / (48 Eci I)',
    unit: 'in',
  });
  const lost = sheet.write((atRelease.prestressCamber * progress * longTermLoss) / 100, {
    label: 'Camber lost with the prestress',
    formula: 'prestress camber × long-term loss × C / Cu',
    unit: 'in',
  });
  const grown = (atRelease.prestressCamber - sag) * (1 + creep);
  return sheet.write(grown - lost * (1 + AGING_COEFFICIENT * creep), {
    label: 'Camber in storage',
    formula: '(prestress camber − deflection on the dunnage) (1 + C) − camber lost × (1 + 0.7 C)',
    source: 'BDM 8.7.2',
    unit: 'in',
    as: 'storageCamber',
  });
}
