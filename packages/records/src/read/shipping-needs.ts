import type { ShippingNeed } from '@castbook/contracts';
import { type Instant, say } from '@castbook/engine';
import type { PourFile } from '../core';
import { evaluateGate } from '../gates';
import { shipmentOf } from '../pours';

/** What keeps a piece off a truck, with what has failed first. Empty if it is ready. */
export function shippingNeedsOf(file: PourFile, pieceId: string, at: Instant): ShippingNeed[] {
  const shipment = shipmentOf(file, pieceId);
  if (shipment) {
    const detail = say`${shipment.author.name} shipped it on ${{ at: shipment.measuredAt }}.`;
    return [{ title: 'Already shipped', detail }];
  }
  return evaluateGate(file, { gate: 'ship', at, pieceId })
    .unmet.toSorted((a, b) => Number(b.verdict === 'fail') - Number(a.verdict === 'fail'))
    .map(({ title, detail }) => ({ title, detail }));
}
