import { differentialCamberSchema } from '@castbook/contracts';
import { judgeDimensions, quantity, Refusal } from '@castbook/engine';
import { pourKind, type PourKind } from '../core';
import { isAtHand, lineOf, linePiece, pieceLimits } from '../pours';
import { markKind, memberOfMark, pieceKind } from '../projects';
import { refuseBeforeCasting, stageOfEntry } from './admit-reading';

/** It carries both cambers itself, because the neighbour's own records may be in another pour's file. */
export const differentialCamberKind: PourKind<typeof differentialCamberSchema> = pourKind({
  name: 'differential-camber',
  title: 'Differential camber',
  route: 'differential-cambers',
  permission: 'measure',
  step: 'camber',
  schema: differentialCamberSchema,
  label: ({ neighbourId }, file) => file.definitions.find(pieceKind, neighbourId)?.name,
  admit(entry, file) {
    const { pieceId, neighbourId } = entry.data;
    if (neighbourId === pieceId)
      throw new Refusal('neighbourId', 'Choose another piece than this one.');
    if (
      file.definitions.get(pieceKind, neighbourId).projectId !== linePiece(file, pieceId).project.id
    ) {
      throw new Refusal('neighbourId', 'This piece belongs to another project.');
    }
    refuseBeforeCasting(entry, file);
  },
  judge(entry, file) {
    const { pieceId, neighbourId, camber, neighbourCamber } = entry.data;
    const own = linePiece(file, pieceId).mark.data;
    const other = file.definitions.get(
      markKind,
      file.definitions.get(pieceKind, neighbourId).data.markId,
    ).data;
    // The limit grows with length, so the shorter piece sets it.
    const length = quantity(Math.min(own.length.value, other.length.value), 'in');
    const measured = quantity(camber.value - neighbourCamber.value, 'in');
    const stage = stageOfEntry(entry, file);
    return judgeDimensions(
      {
        member: { ...memberOfMark(own), length },
        stage: stage === 'release' ? 'storage' : stage,
        readings: [{ rule: 'product.differential-camber', measured }],
      },
      pieceLimits(file, pieceId),
    );
  },
  cause({ body: { data, judgement } }, file) {
    if (judgement?.verdict !== 'fail') return undefined;
    const pieceIds = [data.pieceId, data.neighbourId].filter((id) =>
      lineOf(file).some((piece) => piece.id === id),
    );
    return {
      key: 'differential-camber',
      title: 'Differential camber out of tolerance',
      severity: 'minor',
      pieceIds,
    };
  },
  canMeasureAgain: isAtHand,
});
