import { addHours, type Instant } from '@castbook/engine';
import { linePlaceKind, pourPlanKind, recastIdOf } from '@castbook/records';
import { workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import type { SamplePour } from '../schedule';

function planData(desk: Desk, { name, bed, mix, plannedFor, isNewLayout }: SamplePour): object {
  const newLayout = isNewLayout || undefined;
  return { name, bedId: desk.idOf(bed), mixId: desk.idOf(mix.name), plannedFor, newLayout };
}

async function plan(desk: Desk, pour: SamplePour): Promise<void> {
  await desk.add(pourPlanKind, planData(desk, pour), { as: pour.name });
  const pieceIds = pour.pieces.map(({ name }) => desk.idOf(name));
  if (pour.recastOf) pieceIds.push(recastIdOf(desk.idOf(pour.recastOf)));
  for (const [index, pieceId] of pieceIds.entries()) {
    await desk.add(linePlaceKind, { pieceId, position: index + 1 });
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
