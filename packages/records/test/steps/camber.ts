import { ageSinceRelease, camberStageAt, expectedCamberOf, lineOf } from '../../src';
import type { Staff } from './staff';

/**
 * Reads camber and sweep on every piece of a released pour, so that both pass. Call it within
 * 72 hours of release, and again with `stage: 'shipping'` where an agency or the plans ask.
 */
export async function readCamberAndSweep(
  { technician }: Staff,
  pourId: string,
  { at, stage }: any = {},
) {
  const file = await technician.file(pourId);
  const time = at ?? new Date().toISOString();
  for (const piece of lineOf(file)) {
    const stageRead = stage ?? camberStageAt(file, piece, time);
    const { design, calculated } = expectedCamberOf(
      file,
      piece,
      stageRead,
      ageSinceRelease(file, time),
    );
    const bound = stageRead === 'shipping' ? piece.mark.data.leastShippingCamber?.value : undefined;
    const camber = `${(bound ?? design ?? calculated ?? 0).toFixed(4)} in`;
    const envelope = { pourId, measuredAt: at };
    await technician.record('camber-reading', { pieceId: piece.id, camber, stage }, envelope);
    await technician.record('sweep-reading', { pieceId: piece.id, sweep: '0 in', stage }, envelope);
  }
}
