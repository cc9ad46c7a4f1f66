import { addHours } from '@castbook/engine';
import { batchKind, freshTestKind, placingKind } from '@castbook/records';
import { placingTemperature, wetness } from '../concrete-model';
import type { Desk, Step } from '../desk';
import { onTape, scatter } from '../scatter';
import type { SamplePour } from '../schedule';
import { type SampleMix } from '../script/plant';
import { mixOfLoad } from '../script/projects';
import { batchOf } from './batching';
import { makeCylinders } from './cylinders';

const MINUTES_TO_PLACE = 45;
const MINUTES_A_LOAD = 20;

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
