import type { CamberStage } from '@castbook/contracts';
import { addHours } from '@castbook/engine';
import {
  ageSinceRelease,
  camberReadingKind,
  differentialCamberKind,
  expectedCamberOf,
  isRejected,
  lineOf,
  type LinePiece,
  type PourFile,
  sweepReadingKind,
} from '@castbook/records';
import { countDays, timeOn, workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import { onTape, scatter } from '../scatter';
import type { SamplePour } from '../schedule';

/** This plant's pieces come up a little short of what is calculated, as many do. */
const BIAS = 0.95;

function camberOf(
  file: PourFile,
  pour: SamplePour,
  piece: LinePiece,
  stage: CamberStage,
  at: string,
): number {
  const age = ageSinceRelease(file, at);
  const { calculated = 0, asCast = calculated } = expectedCamberOf(file, piece, stage, age);
  const own =
    0.05 * scatter('camber', pour.seed) + 0.05 * scatter('camber', pour.seed, piece.position);
  const { camberOffDesign } = pour.story;
  if (camberOffDesign) return calculated + camberOffDesign - (piece.position - 1) / 16;
  return asCast * (BIAS + own);
}

function reading(pour: SamplePour, stage: CamberStage): Step['work'] {
  return async (desk: Desk) => {
    const file = await desk.file();
    for (const piece of lineOf(file).filter(({ id }) => !isRejected(file, id))) {
      const { id: pieceId, position, mark } = piece;
      if (mark.data.strands.length === 0) continue;
      if (mark.data.product !== 'pile') {
        const camber = onTape(camberOf(file, pour, piece, stage, desk.now));
        const supports = stage === 'release' ? 'ends' : 'dunnage';
        await desk.add(camberReadingKind, { pieceId, camber, stage, supports });
      }
      const agencyAsks = stage === 'shipping' && piece.project.data.agencies.length > 0;
      if (stage !== 'release' && !agencyAsks) continue;
      const usual = (mark.data.length.value / 1600) * scatter('sweep', pour.seed, position);
      const bow = mark.data.product === 'i-beam' ? usual : usual / 2;
      const sweep = (position === 1 ? pour.story.sweep : undefined) ?? bow;
      const side = sweep < 0 ? 'left' : 'right';
      await desk.add(sweepReadingKind, { pieceId, sweep: onTape(Math.abs(sweep)), side, stage });
    }
  };
}

/** Box beams lie side by side in the deck, so a step between them matters. */
async function compareNeighbours(desk: Desk, pour: SamplePour): Promise<void> {
  const file = await desk.file();
  const [one, other] = lineOf(file);
  if (one?.mark.data.product !== 'box-beam' || !other) return;
  const [camber, neighbourCamber] = [one, other].map((piece) =>
    onTape(camberOf(file, pour, piece, 'storage', desk.now)),
  );
  await desk.add(differentialCamberKind, {
    pieceId: one.id,
    neighbourId: other.id,
    camber,
    neighbourCamber,
  });
}

export function camberSteps(pour: SamplePour): Step[] {
  if (pour.story.leavesCamber) return [];
  const atRelease = { at: addHours(pour.releasedAt, 1), work: reading(pour, 'release') };
  if (pour.bed !== 'Bed 1, girders' && pour.bed !== 'Bed 3, box beams') return [atRelease];
  return [
    atRelease,
    { at: workdaysAfter(pour.releasedAt, 10, '06:45'), work: reading(pour, 'storage') },
    {
      at: workdaysAfter(pour.releasedAt, 10, '07:00'),
      work: (desk) => compareNeighbours(desk, pour),
    },
    { at: timeOn(countDays(pour.shipOn, -1), '06:30'), work: reading(pour, 'shipping') },
  ];
}
