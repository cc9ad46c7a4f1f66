import type { LimitBook } from '../limits';
import { quantity } from '../quantities';
import { Refusal } from '../refusal';
import type { Worksheet } from '../verdicts';
import { neededField, type StressingSheetInput } from './sheet-input';
import { thermalCorrection } from './thermal';

/** The average for strand, used when there is no mill certificate (BDM 3.3.2.6). */
export const AVERAGE_STRAND_MODULUS = quantity(28_600, 'ksi');

const CORRECTIONS = 'PCI Bridge Design Manual 3.3.2.7';

/** What to pull to, and what the tape should then read, both before lock-off. */
export interface Pull {
  jackForce: number;
  grossElongation: number;
}

/** No steel stretches to twice its length, so one of the two was typed in the wrong unit. */
function refuseMixedUpStresses({
  modulus = AVERAGE_STRAND_MODULUS,
  strength,
}: StressingSheetInput): void {
  if (strength === undefined || strength < modulus) return;
  const field = strength < AVERAGE_STRAND_MODULUS ? 'modulus' : 'strength';
  throw new Refusal(field, 'The tensile strength must be less than the modulus. Check the unit.');
}

function writeStiffness(input: StressingSheetInput, sheet: Worksheet): number {
  const length = sheet.write(neededField(input, 'length'), {
    label: 'Length between chucks, L',
    unit: 'ft',
  });
  const area = sheet.write(neededField(input, 'area'), { label: 'Strand area, A', unit: 'in2' });
  const modulus = sheet.write(input.modulus ?? AVERAGE_STRAND_MODULUS, {
    label: 'Modulus, E',
    source: input.modulus ? undefined : 'Average for strand, PCI Bridge Design Manual 3.3.2.6',
    unit: 'ksi',
  });
  return sheet.write((area * modulus) / length, {
    label: 'Stiffness, k',
    formula: 'A × E / L',
    unit: 'lb/in',
  });
}

function writeAllowance(amount: number | undefined, label: string, sheet: Worksheet): number {
  return amount ? sheet.write(amount, { label, unit: 'in' }) : 0;
}

/** How the bed's movement shows at the jack (b) and on the tape (c). */
function writeBedMovement(
  input: StressingSheetInput,
  sheet: Worksheet,
): { atJack: number; onTape: number } {
  const shortening = writeAllowance(input.bedShortening, 'Bed shortening, S', sheet);
  const onTape = { label: 'Bed movement on the tape, c', unit: 'in', source: CORRECTIONS } as const;
  if (input.method === 'gang') {
    const rods = writeAllowance(input.anchorRodStretch, 'Anchor-rod stretch', sheet);
    const formula = 'S + anchor-rod stretch';
    return { atJack: 0, onTape: sheet.write(shortening + rods, { ...onTape, formula }) };
  }
  if (shortening === 0) return { atJack: 0, onTape: 0 };

  const strands = sheet.write(neededField(input, 'strands'), { label: 'Strands, n', unit: '1' });
  return {
    atJack: sheet.write(shortening / 2, {
      label: 'Shortening made up at the jack, b',
      formula: 'S / 2',
      source: CORRECTIONS,
      unit: 'in',
    }),
    onTape: sheet.write(shortening / strands, { ...onTape, formula: 'S / n' }),
  };
}

function writePushDown(input: StressingSheetInput, stiffness: number, sheet: Worksheet): number {
  const added = writeAllowance(input.pushDownLength, 'Length added by pushing down', sheet);
  if (added === 0) return 0;
  return sheet.write(stiffness * added, {
    label: 'Push-down force',
    formula: 'k × added length',
    source: 'PCI Bridge Design Manual 3.3.2.7.6',
    unit: 'lb',
    as: 'pushDownForce',
  });
}

export function pretensionPull(
  input: StressingSheetInput,
  sheet: Worksheet,
  limits: LimitBook,
): Pull {
  const { finalForce } = input;
  const initialForce = neededField(input, 'initialForce');
  refuseMixedUpStresses(input);
  const stiffness = writeStiffness(input, sheet);
  sheet.write((finalForce - initialForce) / stiffness, {
    label: 'Basic elongation',
    formula: '(Pf − Pi) / k',
    source: 'PCI Bridge Design Manual 3.3.2.6',
    unit: 'in',
    as: 'basicElongation',
  });

  const thermal = thermalCorrection(input, neededField(input, 'length'), sheet, limits);
  const liveEnd = writeAllowance(input.liveEndSeating, 'Live-end seating', sheet);
  const deadEnd = writeAllowance(input.deadEndSeating, 'Dead-end seating', sheet);
  const splices = writeAllowance(input.spliceSeating, 'Splice seating', sheet);
  const bed = writeBedMovement(input, sheet);
  const pushDownForce = writePushDown(input, stiffness, sheet);

  const corrected = finalForce * (1 + thermal) + stiffness * (liveEnd + bed.atJack);
  const jackForce = sheet.write(corrected - pushDownForce, {
    label: 'Jack force',
    formula: `Pf × (1 + t) + k × (live-end seating + b)${pushDownForce ? ' − push-down force' : ''}`,
    source: CORRECTIONS,
    unit: 'lb',
    as: 'jackForce',
  });
  if (jackForce <= initialForce) {
    const field = pushDownForce ? 'pushDownLength' : 'initialForce';
    throw new Refusal(field, 'This leaves a jack force no greater than the initial force.');
  }

  const stretch = (jackForce - initialForce) / stiffness;
  const grossElongation = sheet.write(stretch + deadEnd + splices + bed.onTape, {
    label: 'Elongation before lock-off',
    formula: '(jack force − Pi) / k + dead-end seating + splice seating + c',
    source: CORRECTIONS,
    unit: 'in',
    as: 'grossElongation',
  });
  return { jackForce, grossElongation };
}
