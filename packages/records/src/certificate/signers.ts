import { say, type Instant } from '@castbook/engine';
import type { Definitions, PourFile, Remark } from '../core';
import { kindNamed } from '../features';
import { SLIP_CONFIRMATION } from '../nonconformances';
import { GIVEN_A_LINK, personKind } from '../people';
import { recordsOfPiece } from '../read';
import { lockoutResetKind } from '../recovery';
import { signatureKind } from '../signatures';

interface Reset {
  at: Instant;
  by: string;
}

/** By someone else, the earliest first. */
function resetsOf(userId: string, definitions: Definitions): Reset[] {
  const person = definitions.list
    .flatMap(({ id }) => definitions.find(personKind, id) ?? [])
    .find(({ data }) => data.userId === userId);
  const byLink = (person?.versions ?? [])
    .filter(({ reason, author }) => reason === GIVEN_A_LINK && author.id !== userId)
    .map(({ receivedAt, author }) => ({ at: receivedAt, by: author.name }));
  const atServer = definitions
    .inUse(lockoutResetKind)
    .filter(({ data }) => data.login === person?.data.login)
    .map(({ data }) => ({ at: data.resetAt, by: "Someone at the server's command line" }));
  return [...byLink, ...atServer].sort((a, b) => a.at.localeCompare(b.at));
}

/** Whoever resets a password could have signed with it, so the reader is told of each such signer. */
export function resetSigners(file: PourFile, pieceId: string): Remark[] {
  const signed = recordsOfPiece(file, pieceId).filter(({ kind, body }) => {
    const vouches = ['decide', 'inspect'].includes(kindNamed(kind).permission) && !body.causedBy;
    return vouches || kind === signatureKind.name || kind === SLIP_CONFIRMATION.name;
  });
  const notes = new Map<string, Remark>();
  for (const { author, receivedAt } of signed) {
    const reset = resetsOf(author.id, file.definitions).findLast(({ at }) => at <= receivedAt);
    if (!reset) continue;
    const detail = say`${author.name} signed or decided on ${{ at: receivedAt }}. ${reset.by} had reset that account's password on ${{ at: reset.at }}.`;
    notes.set(author.id, { title: 'Password reset by someone else', detail });
  }
  return [...notes.values()];
}
