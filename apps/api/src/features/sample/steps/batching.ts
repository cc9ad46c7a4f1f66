import { POUNDS_PER_GALLON } from '@castbook/engine';
import { dayAt } from '../calendar';
import { wetness } from '../concrete-model';
import type { Desk } from '../desk';
import { scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import { type SampleStockpile, STOCKPILES, WATER_REDUCER } from '../script/lab';
import { ADMIXTURE_LOT, CEMENT_LOTS, type SampleMix } from '../script/plant';
import { mixOfLoad } from '../script/projects';
import { freeMoistureOn } from './lab';

const YARDS = 6;
const CUBIC_FEET_A_YARD = 27;

/** In pounds to the cubic yard, saturated surface-dry. */
function weightIn(mix: SampleMix, { share }: SampleStockpile): number {
  return toNearest(share * (mix.unitWeight * CUBIC_FEET_A_YARD - mix.cement - mix.water), 5);
}

/** In fluid ounces to the cubic yard. */
function doseIn({ cement }: SampleMix): number {
  return Math.round((WATER_REDUCER.dose * cement) / 100);
}

export function proportionsOf(desk: Desk, mix: SampleMix): object {
  return {
    volume: '1 yd3',
    cementitiousMaterials: [{ kind: 'cement', weight: `${mix.cement} lb` }],
    aggregates: STOCKPILES.map((stockpile) => ({
      stockpileId: desk.idOf(stockpile.name),
      weight: `${weightIn(mix, stockpile)} lb`,
    })),
    water: `${(mix.water / POUNDS_PER_GALLON).toFixed(1)} gal`,
    admixtures: [{ name: WATER_REDUCER.name, dose: `${doseIn(mix)} fl oz` }],
  };
}

export function batchOf(desk: Desk, pour: SamplePour, loadNumber: number): object {
  const { seed, season, name, placedAt } = pour;
  const mix = mixOfLoad(pour, loadNumber);
  const weighed = (target: number, material: string): number =>
    toNearest(target * YARDS * (1 + 0.005 * scatter(material, seed, loadNumber)), 5);
  const aggregates = STOCKPILES.map((stockpile) => {
    const moisture = freeMoistureOn(stockpile, dayAt(placedAt));
    const weight = weighed(weightIn(mix, stockpile) * (1 + moisture / 100), stockpile.name);
    return { stockpileId: desk.idOf(stockpile.name), weight, moisture };
  });
  const carried = aggregates.reduce(
    (sum, { weight, moisture }) => sum + (weight * moisture) / (100 + moisture),
    0,
  );
  // A little is held back, as WSDOT allows no more than the design's water.
  const water = mix.water * YARDS * (0.993 + 0.004 * wetness(pour, loadNumber));
  return {
    loadNumber,
    faceMix: mix === pour.faceMix || undefined,
    ticket: `${name.slice(2)}-${loadNumber}`,
    volume: `${YARDS} yd3`,
    cementitiousMaterials: [{ kind: 'cement', weight: `${weighed(mix.cement, 'cement')} lb` }],
    addedWater: `${((water - carried) / POUNDS_PER_GALLON).toFixed(1)} gal`,
    aggregates: aggregates.map(({ stockpileId, weight, moisture }) => ({
      stockpileId,
      weight: `${weight} lb`,
      freeMoisture: `${moisture}%`,
    })),
    admixtures: [{ name: WATER_REDUCER.name, dose: `${doseIn(mix) * YARDS} fl oz` }],
    lotIds: [CEMENT_LOTS[season < 0.55 ? 0 : 1], ADMIXTURE_LOT].map((lot) => desk.idOf(lot)),
  };
}
