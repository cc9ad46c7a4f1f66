import type { Instant } from '@castbook/engine';
import {
  evaluateGate,
  gateResultKind,
  shipmentOf,
  type JudgedCondition,
  type PourFile,
} from '@castbook/records';

export interface Certification {
  isGiven: boolean;
  /** Why it is not given. */
  blockers: JudgedCondition[];
  /** The ship gate as of the shipment, or else as of now. */
  conditions: JudgedCondition[];
  /** What the gate found when the piece shipped, and the record no longer shows. */
  lapsed: JudgedCondition[];
}

/**
 * A piece is certified while its ship gate is open, or if it passed that gate when it shipped and
 * nothing has failed, held or rejected it since.
 */
export function certificationOf(file: PourFile, pieceId: string, madeAt: Instant): Certification {
  // A tablet's clock may run ahead of the server's, and its hold must count all the same.
  const now = file.records.reduce(
    (at, { measuredAt }) => (measuredAt > at ? measuredAt : at),
    madeAt,
  );
  const today = evaluateGate(file, { gate: 'ship', at: now, pieceId });
  const shippedAt = shipmentOf(file, pieceId)?.measuredAt;
  const result = file
    .current(gateResultKind)
    .findLast(({ body: { data } }) => data.pieceId === pieceId && data.at === shippedAt);

  if (!shippedAt || !result || result.body.data.outcome === 'unmet') {
    return {
      isGiven: today.isOpen,
      blockers: today.unmet,
      conditions: today.conditions,
      lapsed: [],
    };
  }
  const blockers = today.unmet.filter(({ verdict }) => verdict === 'fail');
  const then = evaluateGate(file, { gate: 'ship', at: shippedAt, pieceId });
  const lapsed = then.unmet.filter(({ key }) => today.unmet.some((each) => each.key === key));
  const { conditions } = blockers.length > 0 || lapsed.length < then.unmet.length ? today : then;
  return { isGiven: blockers.length === 0, blockers, conditions, lapsed };
}
