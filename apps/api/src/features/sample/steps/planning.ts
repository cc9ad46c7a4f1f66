import { addHours, type Instant } from '@castbook/engine';
import { linePlaceKind, pourPlanKind, recastIdOf } from '@castbook/records';
import { workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import type { SamplePour } from '../schedule';

function planData(desk: Desk, pour: SamplePour): object {
  const { name, bed, otherBed, mix, faceMix, plannedFor, isNewLayout } = pour;
  return {
    name,
    bedId: desk.idOf(bed),
    otherBedIds: otherBed && [desk.idOf(otherBed)],
    mixId: desk.idOf(mix.name),
    faceMixId: faceMix && desk.idOf(faceMix.name),
    plannedFor,
    newLayout: isNewLayout || undefined,
  };
}

async function plan(desk: Desk, pour: SamplePour): Promise<void> {
  await desk.add(pourPlanKind, planData(desk, pour), { as: pour.name });
  const pieceIds = pour.pieces.map(({ name }) => desk.idOf(name));
  if (pour.recastOf) pieceIds.push(recastIdOf(desk.idOf(pour.recastOf)));
  for (const [index, pieceId] of pieceIds.entries()) {
    const table = index >= pieceIds.length / 2 ? pour.otherBed : undefined;
    const bedId = table && desk.idOf(table);
    await desk.add(linePlaceKind, { pieceId, position: index + 1, bedId });
  }
}

export function planningSteps(pour: SamplePour, now: Instant): Step[] {
  const from = pour.placedAt < now ? pour.placedAt : now;
  const steps: Step[] = [
    { at: workdaysAfter(from, -2, '15:00'), work: (desk) => plan(desk, pour) },
  ];
  const reason = pour.story.cancelledBecause;
  if (!reason) return steps;

  const cancel = (desk: Desk): Promise<string> => {
    const corrects = { recordId: desk.idOf(pour.name), reason };
    return desk.add(pourPlanKind, { ...planData(desk, pour), cancelled: true }, { corrects });
  };
  return [...steps, { at: addHours(pour.placedAt, -6), work: cancel }];
}
