import { holdLiftedSchema, holdSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind, type PourFile, type PourKind, type RecordOf } from '../core';
import { ownRecordsOf } from '../pours';

export const ownerHoldKind = pourKind({
  name: 'owner-hold',
  title: "Inspector's hold placed",
  route: 'owner-holds',
  permission: 'inspect',
  step: 'piece',
  final: true,
  schema: holdSchema,
});

/** Any inspector of the project may lift it, so that a hold outlasts nobody's invitation. */
export const ownerHoldLiftedKind: PourKind<typeof holdLiftedSchema> = pourKind({
  name: 'owner-hold-lifted',
  title: "Inspector's hold lifted",
  route: 'lifted-owner-holds',
  permission: 'inspect',
  step: 'piece',
  final: true,
  schema: holdLiftedSchema,
  admit({ data, measuredAt }, file) {
    const hold = ownerHoldsOn(file, data.pieceId).find(({ id }) => id === data.holdId);
    if (!hold) throw new Refusal('holdId', 'This piece has no such hold in force.');
    if (measuredAt < hold.measuredAt) throw new Refusal('measuredAt', 'This is before the hold.');
  },
});

export function ownerHoldsOn(file: PourFile, pieceId: string): RecordOf<typeof ownerHoldKind>[] {
  const lifted = ownRecordsOf(file, pieceId, ownerHoldLiftedKind).map(
    ({ body }) => body.data.holdId,
  );
  return ownRecordsOf(file, pieceId, ownerHoldKind).filter((hold) => !lifted.includes(hold.id));
}
