import { atMost, type Mass, type Percent, say } from '../quantities';
import { Refusal } from '../refusal';
import type { Calculation } from '../verdicts';

export interface AggregateMoistureInput {
  wetMass: Mass;
  dryMass: Mass;
  absorption?: Percent;
}

/** Free moisture is negative for an aggregate that will take water from the mix. */
export const aggregateMoisture: Calculation<AggregateMoistureInput> = {
  name: 'aggregate-moisture',
  judgesNothing: true,
  work({ wetMass, dryMass, absorption }, sheet) {
    if (!atMost(dryMass, wetMass)) {
      throw new Refusal('dryMass', 'The dry sample cannot weigh more than the wet one.');
    }
    const total = sheet.write(Math.max(0, (100 * (wetMass - dryMass)) / dryMass), {
      label: 'Total moisture',
      formula: '(wet sample − dry sample) / dry sample',
      unit: '%',
      as: 'totalMoisture',
    });
    if (absorption === undefined) {
      sheet.warn(say`The stockpile has no absorption, so its free moisture is not known.`);
      return;
    }
    sheet.write(absorption, { label: 'Absorption', unit: '%' });
    sheet.write(total - absorption, {
      label: 'Free moisture',
      formula: 'total moisture − absorption',
      unit: '%',
      as: 'freeMoisture',
    });
  },
};
