import { formatStrandNumbers } from '@castbook/contracts';
import type { PourFile } from '../core';
import { lineOf, placedAt } from '../pours';
import { tendonsOfMark } from '../projects';
import { strandsWithoutSheet } from './groups';
import { SHEET } from './held-strands';
import type { SheetProposal } from './propose-sheets';

/** Once the pieces are cast, a sheet for each group of their marks' tendons that has none yet. */
export function proposeTendonSheets(file: PourFile): SheetProposal[] {
  if (!placedAt(file)) return [];
  const earlier = file.current(SHEET).flatMap(({ body }) => (body.data.pieceId ? body.data : []));
  return lineOf(file).flatMap(({ id: pieceId, mark }) =>
    tendonsOfMark(mark.data).flatMap((group) => {
      const missing = strandsWithoutSheet(file, pieceId).filter((number) =>
        group.numbers.includes(number),
      );
      if (missing.length === 0) return [];
      const last = earlier.findLast(({ size }) => size === group.size);
      return {
        name: group.name,
        method: 'post-tension',
        pieceId,
        strands: formatStrandNumbers(missing),
        size: group.size,
        strandsInTendon: group.strandsInTendon,
        finalForce: group.finalForce.typed,
        expectedElongation: group.expectedElongation?.typed,
        jackId: last?.jackId,
        packId: last?.packId,
      };
    }),
  );
}
