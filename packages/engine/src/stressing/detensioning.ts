import { inUnit, type Length, say, type Stress } from '../quantities';
import { type Calculation, check, statedCheck } from '../verdicts';
import { STRESSING_RULES } from './rules';

export interface DetensioningInput {
  /** The greatest that was read at any end. */
  slip?: Length;
  /** Each kind of strand on the bed. The one that is allowed the least slip sets the limit. */
  strands: { stress: Stress; diameter: Length }[];
  /** Left out, it was not recorded and is not judged. */
  restraintsFreed?: boolean;
}

export const detensioning: Calculation<DetensioningInput> = {
  name: 'detensioning',
  work({ slip, strands, restraintsFreed }, sheet, limits) {
    const rules = STRESSING_RULES;
    if (slip !== undefined) {
      const products = strands.map(
        ({ stress, diameter }) => inUnit(stress, 'ksi').value * diameter,
      );
      const stressTimesDiameter = products.length > 0 ? Math.min(...products) : undefined;
      sheet.add(check(rules.slip, limits.band(rules.slip.id, { stressTimesDiameter }), slip));
    }
    if (restraintsFreed === undefined) return;
    const [limit] = limits.applying(rules.restraints.id);
    const note = restraintsFreed ? say`All were freed.` : say`They were not all freed.`;
    if (limit)
      sheet.add(statedCheck(rules.restraints, limit, restraintsFreed ? 'pass' : 'fail', note));
  },
};
