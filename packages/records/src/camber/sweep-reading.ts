import { sweepReadingSchema } from '@castbook/contracts';
import { judgeDimensions, quantity, Refusal, type Length } from '@castbook/engine';
import type * as z from 'zod/mini';
import { pourKind, whenFailed, type PourKind } from '../core';
import { isAtHand, linePiece, pieceLimits } from '../pours';
import { memberOfMark } from '../projects';
import {
  doubtsOfTime,
  refuseBeforeCasting,
  refuseSkippedRelease,
  stageOfEntry,
} from './admit-reading';
import { stageOfReading } from './camber-reading';

/** To the right is positive. */
function signedSweep({ sweep, side }: z.output<typeof sweepReadingSchema>): Length {
  return side === 'left' ? quantity(0 - sweep.value, 'in') : sweep.value;
}

export const sweepReadingKind: PourKind<typeof sweepReadingSchema> = pourKind({
  name: 'sweep-reading',
  title: 'Sweep',
  route: 'sweep-readings',
  permission: 'measure',
  step: 'camber',
  schema: sweepReadingSchema,
  admit(entry, file) {
    const { pieceId, side, sweep } = entry.data;
    if (side && sweep.value < 0)
      throw new Refusal('sweep', 'Give the side or a minus sign, not both.');
    refuseBeforeCasting(entry, file);
    const others = file
      .current(sweepReadingKind)
      .filter((record) => record.body.data.pieceId === pieceId && record.id !== entry.corrects?.id);
    refuseSkippedRelease(
      entry,
      file,
      others.some((record) => stageOfReading(record) === 'release'),
    );
  },
  doubts: doubtsOfTime,
  judge(entry, file) {
    const { pieceId } = entry.data;
    const member = memberOfMark(linePiece(file, pieceId).mark.data);
    const reading = { rule: 'product.sweep', measured: signedSweep(entry.data) } as const;
    return judgeDimensions(
      { member, stage: stageOfEntry(entry, file), readings: [reading] },
      pieceLimits(file, pieceId),
    );
  },
  cause: whenFailed({ key: 'sweep', title: 'Sweep out of tolerance', severity: 'major' }),
  canMeasureAgain: isAtHand,
});
