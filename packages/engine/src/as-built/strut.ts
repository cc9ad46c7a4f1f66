import type { Band, LimitBook } from '../limits';
import {
  type Angle,
  type Area,
  type Force,
  inUnit,
  type Length,
  say,
  type Stress,
} from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Worksheet } from '../verdicts';
import { percentOf } from './percent-of';
import { AS_BUILT_RULES } from './rules';

export interface StrutNode {
  name?: string;
  /** The directions in which ties are anchored in it. */
  ties: number;
  /** The face that is checked, and the force on it. */
  area: Area;
  force?: Force;
}

export interface StrutInput {
  /** Tested. */
  strength: Stress;
  /** Between the strut and its tie. */
  angle: Angle;
  tieStrain: number;
  bearingLength: Length;
  anchorDepth: Length;
  width: Length;
  /** Factored, as are the other forces. */
  force?: Force;
  /** `manual-example` is less safe, and serves only to reproduce BDM 8.12.5.5. */
  form?: 'standard' | 'manual-example';
  nodes?: StrutNode[];
  tie?: { area: Area; yieldStrength: Stress; force?: Force };
}

/** The strain along a strut at its peak stress, and that peak as a share of f′c (BDM 8.12.3). */
const STRUT_STRAIN = 0.002;
const UNCRACKED_SHARE = 0.85;

function writeLimitingStress(
  { strength, tieStrain, form }: StrutInput,
  radians: number,
  sheet: Worksheet,
): number {
  const isManualExample = form === 'manual-example';
  if (isManualExample) {
    sheet.warn(
      say`This form only reproduces the manual's example. It overstates the strut's capacity.`,
    );
  }
  sheet.write(tieStrain * 1000, { label: 'Tie strain, εs, in thousandths', unit: '1' });
  const across = (tieStrain + STRUT_STRAIN) / Math.tan(radians) ** 2;
  const strain = isManualExample ? across : tieStrain + across;
  sheet.write(strain * 1000, {
    label: 'Strain across the strut, ε1, in thousandths',
    formula: `${isManualExample ? '' : 'εs + '}(εs + 0.002) cot²α`,
    unit: '1',
  });
  return sheet.write(Math.min(strength / (0.8 + 170 * strain), UNCRACKED_SHARE * strength), {
    label: 'Limiting stress, fcu',
    formula: 'f′c / (0.8 + 170 ε1), at most 0.85 f′c',
    source: 'BDM 8.12.3',
    unit: 'ksi',
    as: 'limitingStress',
  });
}

/** Takes the share of a nominal resistance that the limit allows, and writes it down. */
function writeCapacity(
  share: Band | undefined,
  nominal: { amount: number; formula: string },
  line: { label: string; as: string },
  sheet: Worksheet,
): Band | undefined {
  const band = percentOf(share, nominal.amount);
  if (band?.upper) {
    const formula = `${share?.upper?.value}% of ${nominal.formula}`;
    sheet.write(band.upper.value, { ...line, formula, unit: 'kip' });
  }
  return band;
}

function checkStrut(input: StrutInput, sheet: Worksheet, limits: LimitBook): void {
  const { angle, bearingLength, anchorDepth, width } = input;
  if (angle <= 0 || angle > 90)
    throw new Refusal('angle', 'The angle must be more than 0° and at most 90°.');
  const radians = inUnit(angle, 'rad').value;
  sheet.write(input.strength, { label: 'Tested strength, f′c', unit: 'psi' });
  sheet.write(angle, { label: 'Angle to the tie, α', unit: 'deg' });
  sheet.write(bearingLength, { label: 'Bearing length, lb', unit: 'in' });
  sheet.write(anchorDepth, { label: 'Depth of the anchorage, ha', unit: 'in' });
  sheet.write(width, { label: 'Width', unit: 'in' });

  const stress = writeLimitingStress(input, radians, sheet);
  const area = sheet.write(
    (bearingLength * Math.sin(radians) + anchorDepth * Math.cos(radians)) * width,
    {
      label: 'Area of the strut, Acs',
      formula: '(lb sin α + ha cos α) × width',
      unit: 'in2',
    },
  );
  const rule = AS_BUILT_RULES.strut;
  const nominal = { amount: stress * area, formula: 'fcu Acs' };
  const band = writeCapacity(
    limits.band(rule.id),
    nominal,
    { label: 'Capacity of the strut', as: 'capacity' },
    sheet,
  );
  sheet.add(check(rule, band, input.force));
}

function checkNodes(
  { nodes = [], strength }: StrutInput,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const rule = AS_BUILT_RULES.node;
  nodes.forEach(({ name, ties, area, force }, index) => {
    const subject = `Node ${name ?? index + 1}`;
    const share = limits.band(rule.id, { ties: ['none', 'one'][ties] ?? 'several' });
    const stress = force === undefined ? undefined : force / area;
    if (stress !== undefined) {
      sheet.write(stress, { label: `${subject}: stress`, formula: 'force / area', unit: 'ksi' });
    }
    sheet.add(check(rule, percentOf(share, strength), stress, { subject }));
  });
}

function checkTie({ tie }: StrutInput, sheet: Worksheet, limits: LimitBook): void {
  if (!tie) return;
  const rule = AS_BUILT_RULES.tie;
  sheet.write(tie.area, { label: 'Area of the tie, Ast', unit: 'in2' });
  sheet.write(tie.yieldStrength, { label: 'Yield strength, fy', unit: 'ksi' });
  const nominal = { amount: tie.yieldStrength * tie.area, formula: 'fy Ast' };
  const band = writeCapacity(
    limits.band(rule.id),
    nominal,
    { label: 'Capacity of the tie', as: 'tieCapacity' },
    sheet,
  );
  sheet.add(check(rule, band, tie.force));
}

export const strutCalculation: Calculation<StrutInput> = {
  name: 'strut',
  work(input, sheet, limits) {
    checkStrut(input, sheet, limits);
    checkNodes(input, sheet, limits);
    checkTie(input, sheet, limits);
  },
};
