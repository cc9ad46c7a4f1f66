import { lacksMixRange, type MixRange, mixRangeCheck } from '../concrete/mix-range';
import type { LimitBook } from '../limits';
import type { Worksheet } from '../verdicts';
import { GALLONS_PER_CUBIC_FOOT } from './materials';
import { BATCHING_RULES } from './rules';

export interface YieldInput {
  /** Of everything in the batch. Undefined if its ticket leaves something out. */
  weight?: number;
  /** The volume on the ticket. */
  volume?: number;
  unitWeight: number;
  /** False when the unit weight is the mix's, and not the load's own. */
  isMeasured: boolean;
  range?: MixRange;
}

function writeYield(input: YieldInput, sheet: Worksheet): number | undefined {
  const { weight, volume, unitWeight, isMeasured } = input;
  if (weight === undefined) return undefined;
  sheet.write(weight, {
    label: 'Weight of the batch',
    formula: 'cementitious materials + aggregates + water added',
    unit: 'lbm',
  });
  const label = isMeasured ? 'Unit weight of the load' : 'Unit weight of the mix';
  sheet.write(unitWeight, { label, unit: 'pcf' });
  const made = sheet.write((weight / unitWeight) * GALLONS_PER_CUBIC_FOOT, {
    label: 'Yield',
    formula: 'weight of the batch / unit weight',
    unit: 'yd3',
    as: 'yield',
  });
  if (volume === undefined) return undefined;
  return sheet.write((made / volume) * 100, {
    label: BATCHING_RULES.relativeYield.title,
    formula: 'yield / volume on the ticket',
    unit: '%',
    as: 'relativeYield',
  });
}

/** No published specification limits yield, so it is judged only if the mix or a project does. */
export function workYield(input: YieldInput, sheet: Worksheet, limits: LimitBook): void {
  const mix = { range: input.range, field: 'proportions.relativeYield' };
  const checks = mixRangeCheck(BATCHING_RULES.relativeYield, writeYield(input, sheet), mix, limits);
  sheet.add(checks.filter((check) => !lacksMixRange(check)));
}
