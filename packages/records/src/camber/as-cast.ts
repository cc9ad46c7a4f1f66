import { type AsCast, type Force, quantity } from '@castbook/engine';
import { type PourFile, remembered } from '../core';
import { testedStrength } from '../cylinders';
import type { LinePiece } from '../pours';
import { type MarkData, meanForceOfMark } from '../projects';
import { groupsOn, type StrandGroup, strandsOnBedOf } from '../stressing';

/** The jack pulls past the final force to allow for seating, so only its departure stays in the strand. */
function forcesLeftIn({ sheet, targets, strands }: StrandGroup): [number, number][] {
  return strands.flatMap(({ covers, judged }) => {
    const percent = judged?.body.judgement?.values.forceDeviation?.value;
    if (percent === undefined) return [];
    const force = sheet.body.data.finalForce.value + (targets.jackForce * percent) / 100;
    return covers.map((number): [number, number] => [number, force]);
  });
}

/** Before transfer, by the strand's number. */
const forcesOnBed = remembered((file: PourFile) => new Map(groupsOn(file).flatMap(forcesLeftIn)));

/** The mean of a mark's strands. Those not read are taken to depart from the design as the rest do. */
function meanStrandForceOf(file: PourFile, mark: MarkData): Force | undefined {
  let measured = 0;
  let designed = 0;
  for (const [number, strand] of strandsOnBedOf(file, mark)) {
    const force = forcesOnBed(file).get(number);
    if (force === undefined) continue;
    measured += force;
    designed += strand.force;
  }
  return measured > 0 ? quantity((meanForceOfMark(mark) * measured) / designed, 'lb') : undefined;
}

/** Undefined until the pour has a release test or a strand's force. */
export function asCastOf(file: PourFile, piece: LinePiece): AsCast | undefined {
  const strength = testedStrength(file, piece.project.id, 'release') || undefined;
  const strandForce = meanStrandForceOf(file, piece.mark.data);
  return (strength ?? strandForce) ? { strength, strandForce } : undefined;
}
