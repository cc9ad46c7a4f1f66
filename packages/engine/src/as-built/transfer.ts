import { inUnit, type Moment, say, type Stress } from '../quantities';
import { type Calculation, check } from '../verdicts';
import { type PrestressedSection, writeFibreStresses } from './fibre-stresses';
import { percentOf } from './percent-of';
import { AS_BUILT_RULES } from './rules';

export interface TransferInput extends PrestressedSection {
  /** From self-weight, at the section that is checked. */
  moment: Moment;
  /** Tested, at release. */
  strength?: Stress;
  /** Enough to resist the tension in the cracked concrete. */
  bondedReinforcement?: boolean;
}

/** BDM 9.4.7. Either fibre may be the one in compression, or the one in tension. */
export const transferCalculation: Calculation<TransferInput> = {
  name: 'transfer',
  work(input, sheet, limits) {
    const { strength, bondedReinforcement } = input;
    const { transferCompression: compression, transferTension: tension } = AS_BUILT_RULES;
    if (strength !== undefined)
      sheet.write(strength, { label: 'Tested strength, f′ci', unit: 'psi' });
    const moment = sheet.write(input.moment, { label: 'Self-weight moment, M', unit: 'kip-in' });
    const { top, bottom } = writeFibreStresses(input, moment, sheet);

    const [squeezed, stretched] = bottom >= top ? ['Bottom', 'Top'] : ['Top', 'Bottom'];
    const note = strength === undefined ? say`The tested strength is not given.` : undefined;
    const rootStrength =
      strength === undefined ? undefined : Math.sqrt(inUnit(strength, 'ksi').value);
    const compressionBand = percentOf(limits.band(compression.id), strength);
    const tensionBand = limits.band(tension.id, { rootStrength, bondedReinforcement });
    sheet.add([
      ...check(compression, compressionBand, Math.max(top, bottom), { subject: squeezed, note }),
      ...check(tension, tensionBand, Math.max(0, -top, -bottom), { subject: stretched, note }),
    ]);
  },
};
