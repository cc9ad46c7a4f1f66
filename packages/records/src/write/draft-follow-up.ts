import { portableSha256 } from '@castbook/ledger';
import type { FollowUp, PlantRecord, PourFile } from '../core';
import { judgeSubmission, placeOf } from './draft-record';

/** A version 8 UUID that the tablet and the server both arrive at, so links made offline hold. */
export function derivedId(fromId: string, purpose: string): string {
  const hex = portableSha256(`${fromId} ${purpose}`);
  const variant = `8${hex.slice(17, 20)}`;
  const parts = [hex.slice(0, 8), hex.slice(8, 12), `8${hex.slice(13, 16)}`, variant];
  return [...parts, hex.slice(20, 32)].join('-');
}

/** A record that Castbook writes by itself, in the name and at the time of its cause. */
export function draftFollowUp(
  { kind, data }: FollowUp,
  cause: PlantRecord,
  file: PourFile,
): PlantRecord {
  const siblings = file.records.filter(
    (record) => record.body.causedBy === cause.id && record.kind === kind.name,
  );
  const id = derivedId(cause.id, `${kind.name} ${siblings.length}`);
  const { author, device, measuredAt, receivedAt } = cause;
  const judgement = judgeSubmission(kind, { id, kind: kind.name, data, author, measuredAt }, file);
  return {
    id,
    ...placeOf(kind, data, file),
    kind: kind.name,
    author,
    device,
    measuredAt,
    receivedAt,
    body: { data, pourId: file.id, causedBy: cause.id, judgement },
  };
}
