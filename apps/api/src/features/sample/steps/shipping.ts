import {
  DIMENSION_KINDS,
  evaluateGate,
  gateOverrideKind,
  lineOf,
  type LinePiece,
  pieceStatusOf,
  shipmentKind,
} from '@castbook/records';
import { timeOn, workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import { onTape, scatter } from '../scatter';
import type { SamplePour } from '../schedule';

function ship(desk: Desk, pour: SamplePour, { id, position }: LinePiece): Promise<string> {
  return desk.add(shipmentKind, { pieceId: id, ticket: `T${pour.name.slice(2)}-${position}` });
}

async function shipAll(desk: Desk, pour: SamplePour): Promise<void> {
  const file = await desk.file();
  const ready = lineOf(file).filter(({ id }) => pieceStatusOf(file, id) === 'in-storage');
  for (const piece of ready) await ship(desk, pour, piece);
}

async function shipOneEarly(desk: Desk, pour: SamplePour, reason: string): Promise<void> {
  const file = await desk.file();
  for (const piece of lineOf(file).slice(0, 1)) {
    const question = { gate: 'ship', pieceId: piece.id } as const;
    const conditionKeys = evaluateGate(file, { ...question, at: desk.now }).unmet.map(
      ({ key }) => key,
    );
    await desk.add(
      gateOverrideKind,
      { ...question, conditionKeys, reason },
      { by: 'engineer', minutesAgo: 40 },
    );
    await ship(desk, pour, piece);
  }
}

async function checkErection(desk: Desk, { seed }: SamplePour): Promise<void> {
  const file = await desk.file();
  for (const { id, position } of lineOf(file).filter(
    ({ id }) => pieceStatusOf(file, id) === 'shipped',
  )) {
    const measured = onTape(0.6 * scatter('erected', seed, position), 8);
    await desk.add(DIMENSION_KINDS.erection, {
      pieceId: id,
      rule: 'erection.plan-location',
      nominal: '0 in',
      measured,
    });
  }
}

export function shippingSteps(pour: SamplePour): Step[] {
  const at = timeOn(pour.shipOn, '08:30');
  const steps: Step[] = [{ at, work: (desk) => shipAll(desk, pour) }];
  if (pour.bed === 'Bed 2, double tees') {
    steps.push({ at: workdaysAfter(at, 2, '13:30'), work: (desk) => checkErection(desk, pour) });
  }
  const reason = pour.story.shipsEarlyBecause;
  if (reason) {
    steps.push({
      at: workdaysAfter(pour.placedAt, 8, '09:10'),
      work: (desk) => shipOneEarly(desk, pour, reason),
    });
  }
  return steps;
}
