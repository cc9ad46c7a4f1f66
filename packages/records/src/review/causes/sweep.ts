import { inUnit, say } from '@castbook/engine';
import { type sweepReadingKind, sweepReadingsOf } from '../../camber';
import type { PourFile, RecordOf } from '../../core';
import { lineOf, linePiece, type LinePiece } from '../../pours';
import { patternOfMark } from '../../projects';
import { bedPatternOf, groupsOn } from '../../stressing';
import { fromStrandPosition } from './camber';
import { meanOf, type SuggestedCause } from './suggestion';

type Sweep = RecordOf<typeof sweepReadingKind>;

const SOURCE = 'BDM 3.4.2.7';
const TELLING = { shareOfSweep: 0.5, offCentreInches: 1 / 16, forcePoints: 2 };

function fromTheLine(file: PourFile, piece: LinePiece, reading: Sweep): SuggestedCause[] {
  const readings = sweepReadingsOf(file, piece.id);
  const own = readings.find(({ record }) => record === reading);
  const first = readings[0];
  if (!own || !first) return [];
  const size = inUnit(Math.abs(own.measured), 'in');
  if (first.verdict === 'pass' && first.at < own.at) {
    const figures = say`It was ${inUnit(Math.abs(first.measured), 'in')} at ${{ at: first.at }}, and has grown to ${size}. Check that it stands plumb.`;
    return [{ category: 'handling', title: 'Leaning in storage', figures }];
  }

  const others = lineOf(file)
    .filter(({ id }) => id !== piece.id)
    .flatMap(({ id }) => sweepReadingsOf(file, id)[0]?.measured ?? []);
  if (others.length === 0) return [];
  const alike = others.filter((sweep) => sweep / own.measured >= TELLING.shareOfSweep);
  if (2 * alike.length >= others.length) {
    const figures = say`${alike.length + 1} of the ${others.length + 1} pieces measured bow the same way. Check the line of the forms.`;
    return [{ category: 'forms', title: 'Forms out of line', figures }];
  }
  const usual = inUnit(meanOf(others.map(Math.abs)), 'in');
  const figures = say`${piece.name} bows ${size}, and the rest of the line ${usual} on average. They share its strands, so look at its own form and dunnage.`;
  return [{ category: 'forms', title: "This piece's form or supports", figures }];
}

function fromPattern({ mark }: LinePiece): SuggestedCause[] {
  const offset = patternOfMark(mark.data)?.lateralEccentricity ?? 0;
  if (Math.abs(offset) < TELLING.offCentreInches) return [];
  const figures = say`The strands of the mark lie ${inUnit(Math.abs(offset), 'in')} to the ${offset > 0 ? 'right' : 'left'} of its centroid.`;
  return [{ category: 'design', title: 'Strand pattern off center', figures }];
}

function fromForces(file: PourFile): SuggestedCause[] {
  const pattern = bedPatternOf(file)?.strands ?? [];
  const strands = groupsOn(file).flatMap((group) => group.strands);
  const meanOnSide = (side: number): number =>
    meanOf(
      strands
        .filter(({ number }) => Math.sign(pattern[number - 1]?.x ?? 0) === side)
        .flatMap(({ judged }) => judged?.body.judgement?.values.forceDeviation?.value ?? []),
    );
  const difference = meanOnSide(1) - meanOnSide(-1);
  if (Number.isNaN(difference) || Math.abs(difference) < TELLING.forcePoints) return [];
  const figures = say`The strands on the ${difference > 0 ? 'right' : 'left'} carry ${inUnit(Math.abs(difference), '%')} more force than those on the other side.`;
  return [{ category: 'stressing', title: 'Uneven force from side to side', figures }];
}

function fromSun({ body, measuredAt }: Sweep): SuggestedCause[] {
  const figures = say`It was read in sun at ${{ at: measuredAt }}. Read it again at dawn.`;
  return body.data.inSun ? [{ category: 'testing', title: 'Sun on one face', figures }] : [];
}

export function sweepCauses(reading: Sweep, file: PourFile): SuggestedCause[] {
  const piece = linePiece(file, reading.body.data.pieceId);
  return [
    ...fromSun(reading),
    ...fromForces(file),
    ...fromPattern(piece),
    ...fromStrandPosition(file, piece),
    ...fromTheLine(file, piece, reading),
  ].map((cause) => ({ ...cause, source: SOURCE }));
}
