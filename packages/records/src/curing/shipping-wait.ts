import { addHours, check, CURING_RULES, hoursBetween, type Instant, say } from '@castbook/engine';
import type { GateCondition, PourFile } from '../core';
import { DETENSIONING } from '../pours';
import { bandOfPiece } from './bed-removal';

/** An agency may keep a piece in the plant for a time after its strands are cut. */
export function shippingWaitConditions(
  file: PourFile,
  pieceId: string,
  at: Instant,
): GateCondition[] {
  const rule = CURING_RULES.afterDetensioning;
  const band = bandOfPiece(file, pieceId, rule);
  // A pretensioned bed with no detensioning is held by that record's own condition.
  const cutAt = file.latest(DETENSIONING)?.measuredAt;
  if (!band || !cutAt) return [];

  const checks = check(rule, band, hoursBetween(cutAt, at), { outside: 'incomplete' });
  return checks.map(({ verdict, lower, note }) => {
    const from = { at: addHours(cutAt, band.lower?.value ?? 0) };
    const wait = lower
      ? say`It may ship from ${from}, which is ${lower} after detensioning.`
      : note;
    return {
      key: 'after-detensioning',
      title: 'Long enough since detensioning',
      task: 'Wait until it may ship',
      takesTime: true,
      step: 'shipping',
      pieceId,
      verdict,
      detail: verdict === 'pass' ? undefined : wait,
    };
  });
}
