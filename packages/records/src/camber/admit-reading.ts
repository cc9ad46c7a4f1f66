import type { CamberStage, Doubt } from '@castbook/contracts';
import { Refusal, say } from '@castbook/engine';
import type { PourFile, Submission } from '../core';
import { linePiece, placedAt, releasedAt } from '../pours';
import { camberStageAt } from './timetable';

type Reading = Pick<Submission<{ pieceId: string; stage?: CamberStage }>, 'data' | 'measuredAt'>;

export function stageOfEntry({ data, measuredAt }: Reading, file: PourFile): CamberStage {
  return data.stage ?? camberStageAt(file, linePiece(file, data.pieceId), measuredAt);
}

/** The release itself may still be on another tablet, so only a piece not yet cast is refused. */
export function refuseBeforeCasting({ measuredAt }: Reading, file: PourFile): void {
  const placed = placedAt(file) ?? releasedAt(file);
  if (!placed) throw new Refusal('pieceId', 'This piece has not been cast yet.');
  if (measuredAt < placed)
    throw new Refusal('measuredAt', 'This is before the concrete was placed.');
}

/** Naming a later stage must not let a piece's first reading escape the tolerance at release. */
export function refuseSkippedRelease(
  entry: Reading,
  file: PourFile,
  isReadAtRelease: boolean,
): void {
  const byTime = camberStageAt(file, linePiece(file, entry.data.pieceId), entry.measuredAt);
  if (byTime !== 'release' || isReadAtRelease || stageOfEntry(entry, file) === 'release') return;
  throw new Refusal(
    'stage',
    "So soon after release, a piece's first reading is the one at release.",
  );
}

export function doubtsOfTime({ measuredAt }: Reading, file: PourFile): Doubt[] {
  const released = releasedAt(file);
  if (!released || measuredAt >= released) return [];
  return [
    { field: 'measuredAt', question: say`This is before the release, at ${{ at: released }}.` },
  ];
}
