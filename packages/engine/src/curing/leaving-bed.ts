import { strictestBand } from '../limits';
import type { Temperature } from '../quantities';
import type { Product } from '../sections';
import { type Calculation, check } from '../verdicts';
import { CURING_RULES } from './rules';

export interface LeavingBedInput {
  concreteTemperature: Temperature;
  airTemperature: Temperature;
  /** Those on the bed. The strictest limit among them governs. */
  products: Product[];
}

/** A piece that is much warmer than the air it is lifted into can crack. */
export const leavingBed: Calculation<LeavingBedInput> = {
  name: 'leaving-bed',
  work({ concreteTemperature, airTemperature, products }, sheet, limits) {
    const rule = CURING_RULES.leavingBed;
    sheet.write(concreteTemperature, { label: 'Concrete temperature', unit: 'F' });
    sheet.write(airTemperature, { label: 'Air temperature', unit: 'F' });
    const difference = sheet.write(concreteTemperature - airTemperature, {
      label: rule.title,
      formula: 'concrete temperature − air temperature',
      unit: rule.unit,
      as: 'difference',
    });
    const applying = products.flatMap((product) => limits.applying(rule.id, { product }));
    if (applying.length > 0) sheet.add(check(rule, strictestBand(applying, {}), difference));
  },
};
