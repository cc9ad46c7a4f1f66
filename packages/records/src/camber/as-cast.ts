import { quantity, type AsCast, type Force } from '@castbook/engine';
import { remembered, type PourFile } from '../core';
import { testedStrength } from '../cylinders';
import type { LinePiece } from '../pours';
import { groupsOn, type StrandGroup } from '../stressing';

/** The jack pulls past the final force to allow for seating, so only its departure stays in the strand. */
function forcesLeftIn({ sheet, targets, strands }: StrandGroup): number[] {
  return strands.flatMap(({ covers, judged }) => {
    const percent = judged?.body.judgement?.values.forceDeviation?.value;
    if (percent === undefined) return [];
    return covers.map(() => sheet.body.data.finalForce.value + (targets.jackForce * percent) / 100);
  });
}

/** The mean, before transfer, of the bed's strands that were read. */
export const meanStrandForceOf = remembered((file: PourFile): Force | undefined => {
  const forces = groupsOn(file).flatMap(forcesLeftIn);
  const total = forces.reduce((sum, force) => sum + force, 0);
  return total > 0 ? quantity(total / forces.length, 'lb') : undefined;
});

/** Undefined until the pour has a release test or a strand's force. */
export function asCastOf(file: PourFile, piece: LinePiece): AsCast | undefined {
  const strength = testedStrength(file, piece.project.id, 'release') || undefined;
  const strandForce = meanStrandForceOf(file);
  return (strength ?? strandForce) ? { strength, strandForce } : undefined;
}
