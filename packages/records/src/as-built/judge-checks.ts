import { valuesOf, type liftingCheckSchema, type transferCheckSchema } from '@castbook/contracts';
import {
  judge,
  liftingCalculation,
  quantity,
  Refusal,
  selfWeightOf,
  transferAlongCalculation,
  type Judgement,
  type Moment,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import type { PourFile } from '../core';
import { linePiece, mixOf, pieceLimits } from '../pours';
import { sectionFrom, type MarkData } from '../projects';
import { forceAfterTransfer, prestressAt, transferLengthOf, transferPlacesOf } from './prestress';

const POUNDS_PER_KIP = 1000;

function designOf(file: PourFile, pieceId: string) {
  const mark = linePiece(file, pieceId).mark.data;
  const { area, inertia, centroid, depth, weakInertia, topWidth } = sectionFrom(mark.section);
  const unitWeight = (mark.unitWeight ?? mixOf(file).data.unitWeight).value;
  const weight = selfWeightOf(area, unitWeight);
  return {
    mark,
    unitWeight,
    section: { area, inertia, centroid, depth, weakInertia, topWidth, weight },
  };
}

/** A piece that has just cambered rests on its ends. Of its two halves, the less loaded governs. */
function momentAt(mark: MarkData, weight: number, fromEnd: number): Moment {
  const length = mark.length.value;
  const ofPointLoads = (x: number): number =>
    valuesOf(mark.pointLoads ?? []).reduce(
      (sum, { load, at }) => sum + (load * Math.min(x, at) * (length - Math.max(x, at))) / length,
      0,
    );
  const ofWeight = (weight * fromEnd * (length - fromEnd)) / 2;
  const moment = ofWeight + Math.min(ofPointLoads(fromEnd), ofPointLoads(length - fromEnd));
  return quantity(moment / POUNDS_PER_KIP, 'kip-in');
}

export function judgeTransfer(
  data: z.output<typeof transferCheckSchema>,
  file: PourFile,
): Judgement {
  const { pieceId, strength, strandForce } = valuesOf(data);
  const { mark, unitWeight, section } = designOf(file, pieceId);
  const force = forceAfterTransfer(mark, unitWeight, { strength, strandForce });
  if (force === 0) throw new Refusal('pieceId', 'This piece is not pretensioned.');

  const places = transferPlacesOf(mark).map((place) => ({
    ...place,
    ...prestressAt(mark, force, place.fromEnd),
    moment: momentAt(mark, section.weight, place.fromEnd),
  }));
  const { bondedReinforcement } = mark;
  return judge(
    transferAlongCalculation,
    { section, strength, bondedReinforcement, places },
    pieceLimits(file, pieceId),
  );
}

export function judgeLifting(data: z.output<typeof liftingCheckSchema>, file: PourFile): Judgement {
  const { pieceId, strength, strandForce, sweep, camber, overhang, liftOffset } = valuesOf(data);
  const { mark, unitWeight, section } = designOf(file, pieceId);
  const length = mark.length.value;
  const force = forceAfterTransfer(mark, unitWeight, { strength, strandForce });
  const judgeAt = (fromEnd: number): Judgement => {
    const place = { harp: quantity(fromEnd, 'in'), ...prestressAt(mark, force, fromEnd) };
    const input = {
      length,
      section,
      overhang,
      sweep,
      camber,
      liftOffset,
      concrete: { strength, unitWeight },
      ...place,
    };
    return judge(liftingCalculation, input, pieceLimits(file, pieceId));
  };
  if (mark.harp) return judgeAt(mark.harp.value);

  // Straight strands have no harp point. Midspan tilts most, and the ends are stressed most.
  const atMidspan = judgeAt(length / 2);
  if (atMidspan.verdict === 'fail' || force === 0) return atMidspan;
  const nearEnd = judgeAt(Math.min(length / 2, Math.max(overhang, transferLengthOf(mark))));
  return nearEnd.verdict === 'fail' ? nearEnd : atMidspan;
}
