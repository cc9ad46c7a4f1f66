import { GALLONS_PER_CUBIC_FOOT, POUNDS_PER_GALLON } from '../batching/materials';
import { type LimitBook, mapBand } from '../limits';
import { type Density, type Mass, type Percent, quantity, say, type Volume } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';
import { type MixRange, mixRangeCheck } from './mix-range';
import { CONCRETE_RULES } from './rules';

export interface BatchAggregate {
  /** As weighed, with its moisture. */
  weight: Mass;
  /** Of the saturated surface-dry weight. Negative for an aggregate that will absorb water. */
  freeMoisture?: Percent;
}

export interface BatchWaterInput {
  /** Water put into the mixer, with any ice and the water in admixtures. */
  addedWater?: Volume;
  aggregates?: BatchAggregate[];
  /** Cement with fly ash, slag and silica fume. */
  cementitious?: Mass;
  /** All the water that the mix design gives a batch of this size. */
  designWater?: Volume;
  mix?: { waterRatio?: MixRange };
}

/** The water that a mix design gives a batch, from its weight of water in a unit volume. */
export function designWaterOf(batch: Volume, waterPerVolume: Density): Volume {
  return quantity(((batch / GALLONS_PER_CUBIC_FOOT) * waterPerVolume) / POUNDS_PER_GALLON, 'gal');
}

function freeWaterIn({ weight, freeMoisture }: Required<BatchAggregate>, index: number): number {
  if (freeMoisture <= -100) {
    throw new Refusal(`aggregates.${index}.freeMoisture`, 'This must be more than −100%.');
  }
  return (weight * freeMoisture) / (100 + freeMoisture) / POUNDS_PER_GALLON;
}

function hasMoisture(aggregate: BatchAggregate): aggregate is Required<BatchAggregate> {
  return aggregate.freeMoisture !== undefined;
}

function writeWater(input: BatchWaterInput, sheet: Worksheet): number | undefined {
  const { addedWater, aggregates = [] } = input;
  if (addedWater === undefined) return undefined;
  if (!aggregates.every(hasMoisture)) {
    sheet.warn(say`An aggregate has no free moisture, so the total water is not known.`);
    return undefined;
  }
  if (aggregates.length === 0) {
    sheet.warn(say`No aggregate moisture was given, so only the added water is counted.`);
  }
  sheet.write(addedWater, { label: 'Water added', unit: 'gal' });
  const inAggregates = aggregates.map(freeWaterIn).reduce((sum, water) => sum + water, 0);
  sheet.write(inAggregates, {
    label: 'Free water in the aggregates',
    formula: 'Σ weight × moisture / (1 + moisture), at 8.34 lb to the gallon',
    unit: 'gal',
    as: 'freeWater',
  });
  return sheet.write(addedWater + inAggregates, {
    label: 'Total water',
    formula: 'water added + free water',
    source: 'PCI Bridge Design Manual 3.4.3.5',
    unit: 'gal',
    as: 'totalWater',
  });
}

function writeRatio(water: number, cementitious: number, sheet: Worksheet): number {
  sheet.write(cementitious, { label: 'Cementitious materials', unit: 'lbm' });
  return sheet.write((water * POUNDS_PER_GALLON) / cementitious, {
    label: CONCRETE_RULES.waterRatio.title,
    formula: 'weight of the total water / weight of the cementitious materials',
    unit: '1',
    as: 'waterRatio',
  });
}

/** The total water, with its checks against the design and of the water-cementitious ratio. */
export function judgeWater(
  input: BatchWaterInput,
  sheet: Worksheet,
  limits: LimitBook,
): { water?: number; checks: Check[] } {
  const { designWater, cementitious } = input;
  const water = writeWater(input, sheet);
  const checks: Check[] = [];

  if (designWater !== undefined) {
    const rule = CONCRETE_RULES.batchWater;
    sheet.write(designWater, { label: 'Design water', unit: 'gal' });
    const departures = limits.band(rule.id, { designWater });
    const band = departures && mapBand(departures, (departure) => designWater + departure);
    checks.push(...check(rule, band, water));
  }

  const ratio =
    water !== undefined && cementitious ? writeRatio(water, cementitious, sheet) : undefined;
  const mix = { range: input.mix?.waterRatio, field: 'mix.waterRatio' };
  checks.push(...mixRangeCheck(CONCRETE_RULES.waterRatio, ratio, mix, limits));
  return { water, checks };
}

/** Judges the water of a batch whose mix has no proportions. */
export const batchWater: Calculation<BatchWaterInput> = {
  name: 'batch-water',
  work(input, sheet, limits) {
    sheet.add(judgeWater(input, sheet, limits).checks);
  },
};
