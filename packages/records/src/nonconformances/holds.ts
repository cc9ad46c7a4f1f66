import { holdLiftedSchema, holdSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind, type PourFile, type PourKind, type RecordOf } from '../core';
import { ownRecordsOf } from '../pours';

/** Stops a piece while something is looked into, such as a suspect heat of strand. */
export const holdKind = pourKind({
  name: 'hold',
  title: 'Hold placed',
  route: 'holds',
  permission: 'measure',
  step: 'piece',
  final: true,
  schema: holdSchema,
});

export const holdLiftedKind: PourKind<typeof holdLiftedSchema> = pourKind({
  name: 'hold-lifted',
  title: 'Hold lifted',
  route: 'lifted-holds',
  permission: 'decide',
  step: 'piece',
  final: true,
  schema: holdLiftedSchema,
  admit({ data }, file) {
    if (holdsOn(file, data.pieceId).some((hold) => hold.id === data.holdId)) return;
    throw new Refusal('holdId', 'This piece has no such hold in force.');
  },
});

export function holdsOn(file: PourFile, pieceId: string): RecordOf<typeof holdKind>[] {
  const lifted = ownRecordsOf(file, pieceId, holdLiftedKind).map(({ body }) => body.data.holdId);
  return ownRecordsOf(file, pieceId, holdKind).filter((hold) => !lifted.includes(hold.id));
}
