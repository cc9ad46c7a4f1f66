import { addHours } from '@castbook/engine';
import { batchKind, freshTestKind, placingKind } from '@castbook/records';
import { placingTemperature, wetness } from '../concrete-model';
import type { Desk, Step } from '../desk';
import { onTape, scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import { ADMIXTURE_LOT, CEMENT_LOTS, type SampleMix } from '../script/plant';
import { mixOfLoad } from '../script/projects';
import { makeCylinders } from './cylinders';

const YARDS = 6;
const POUNDS_A_GALLON = 8.34;
const MINUTES_TO_PLACE = 45;
const MINUTES_A_LOAD = 20;

function batchOf(desk: Desk, pour: SamplePour, loadNumber: number): object {
  const { seed, season, name } = pour;
  const mix = mixOfLoad(pour, loadNumber);
  const aggregates = [
    {
      name: 'Sand',
      weight: 1280 * YARDS,
      moisture: toNearest(4 + 1.5 * scatter('sand', seed), 0.1),
    },
    { name: 'Stone', weight: 1790 * YARDS, moisture: 0.5 },
  ];
  const carried = aggregates.reduce(
    (sum, { weight, moisture }) => sum + (weight * moisture) / (100 + moisture),
    0,
  );
  const water = mix.water * YARDS * (1 + 0.008 * wetness(pour, loadNumber));
  return {
    loadNumber,
    faceMix: mix === pour.faceMix || undefined,
    ticket: `${name.slice(2)}-${loadNumber}`,
    volume: `${YARDS} yd3`,
    cementitious: `${toNearest(mix.cement * YARDS + 15 * scatter('cement', seed, loadNumber), 5)} lb`,
    addedWater: `${((water - carried) / POUNDS_A_GALLON).toFixed(1)} gal`,
    aggregates: aggregates.map(({ name, weight, moisture }) => ({
      name,
      weight: `${weight} lb`,
      freeMoisture: `${moisture}%`,
    })),
    lotIds: [CEMENT_LOTS[season < 0.55 ? 0 : 1], ADMIXTURE_LOT].map((lot) => desk.idOf(lot)),
  };
}

function flowOf({ consistency }: SampleMix, wet: number): object {
  if (consistency === 'zero-slump') return {};
  if (!consistency) return { slump: onTape(7 + 1.8 * wet, 4) };
  return { slumpFlow: onTape(25 + 2 * wet, 2), stabilityIndex: 0 };
}

function freshTestOf(pour: SamplePour, loadNumber: number): object {
  const mix = mixOfLoad(pour, loadNumber);
  const air = 4.4 + 1.1 * scatter('air', pour.seed, loadNumber);
  return {
    loadNumber,
    faceMix: mix === pour.faceMix || undefined,
    ...flowOf(mix, wetness(pour, loadNumber)),
    air: mix.consistency === 'zero-slump' ? undefined : `${air.toFixed(1)}%`,
    unitWeight: `${(mix.unitWeight - 1.5 * (air - 4.4)).toFixed(1)} pcf`,
    temperature: `${Math.round(placingTemperature(pour))} F`,
  };
}

async function place(desk: Desk, pour: SamplePour): Promise<void> {
  await desk.add(placingKind, {}, { minutesAgo: MINUTES_TO_PLACE });
  const slump = pour.story.mistypedSlump;
  for (let load = 1; load <= pour.loads; load++) {
    const minutesAgo = MINUTES_TO_PLACE - (load - 1) * MINUTES_A_LOAD;
    await desk.add(batchKind, batchOf(desk, pour, load), { minutesAgo: minutesAgo + 10 });
    const test = { ...freshTestOf(pour, load), ...(slump && { slump }) };
    await desk.add(freshTestKind, test, { minutesAgo, as: `${pour.name} test ${load}` });
    await makeCylinders(desk, pour, load);
  }
}

function correctSlump(desk: Desk, pour: SamplePour): Promise<string> {
  const reason = 'The slump was copied from the wrong line of the field book.';
  const corrects = { recordId: desk.idOf(`${pour.name} test 1`), reason };
  return desk.add(freshTestKind, freshTestOf(pour, 1), { corrects });
}

export function concreteSteps(pour: SamplePour): Step[] {
  const at = addHours(pour.placedAt, MINUTES_TO_PLACE / 60);
  const steps: Step[] = [{ at, work: (desk) => place(desk, pour) }];
  if (pour.story.mistypedSlump)
    steps.push({ at: addHours(at, 1), work: (desk) => correctSlump(desk, pour) });
  return steps;
}
