import type { Force, Temperature } from '../quantities';
import { type Calculation, check, Worksheet } from '../verdicts';
import { pretensionPull } from './pretension';
import { STRESSING_RULES } from './rules';
import type { StressingSheetInput } from './sheet-input';
import { bandAroundTarget } from './targets';

export interface ThermalRecheckInput {
  /** As it was worked before the pour, with the concrete temperature that was expected. */
  sheet: StressingSheetInput;
  testedTemperature: Temperature;
  /** The least and the greatest force that its strands were pulled to. */
  forces: [Force, Force];
}

/** Whether strands that were pulled for one concrete temperature are still right for another. */
export const thermalRecheck: Calculation<ThermalRecheckInput> = {
  name: 'thermal-recheck',
  work({ sheet: planned, testedTemperature, forces }, sheet, limits) {
    const rule = STRESSING_RULES.thermalForce;
    const asTested = { ...planned, concreteTemperature: testedTemperature };
    sheet.write(testedTemperature, { label: 'Tested concrete temperature', unit: 'F' });
    const needed = sheet.write(pretensionPull(asTested, new Worksheet(), limits).jackForce, {
      label: 'Jack force for that temperature',
      formula: 'The sheet, worked again',
      unit: 'lb',
      as: 'jackForce',
    });
    const band = bandAroundTarget(limits.band(rule.id), needed);
    const [least, greatest] = forces;
    sheet.add(check(rule, band, least, { unit: 'lb', subject: 'Least force' }));
    sheet.add(check(rule, band, greatest, { unit: 'lb', subject: 'Greatest force' }));
  },
};
