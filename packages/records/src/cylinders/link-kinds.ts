import {
  Problem,
  type setLinkSchema,
  type setLoanSchema,
  type setOriginSchema,
} from '@castbook/contracts';
import { hoursBetween, type Instant, Refusal } from '@castbook/engine';
import { isTurnedAway } from '../concrete';
import { type PlantRecord, type PourFile, pourKind, type PourKind } from '../core';
import { BREAK, LINK, LOAN, ORIGIN } from './names';
import { usesSet } from './shared-sets';

const OF_SHARING = { permission: 'measure', step: 'cylinders', timeless: true } as const;

const HOURS_TO_WITHDRAW = 1;

/** A wrong tap can be taken back. Later, someone may know of a low break that is not typed yet. */
export function canWithdrawLink(file: PourFile, link: PlantRecord, at: Instant): boolean {
  return file.ever(BREAK).length === 0 && hoursBetween(link.receivedAt, at) <= HOURS_TO_WITHDRAW;
}

/** What can be told only with the other pour's file in hand is asked by `admitLink`. */
export const setLinkKind: PourKind<typeof setLinkSchema> = pourKind({
  ...LINK,
  ...OF_SHARING,
  route: 'shared-sets',
  admit({ data, corrects }, file) {
    if (corrects) throw new Problem('conflict', 'Withdraw this entry, and choose the set again.');
    if (data.fromPourId === file.id) throw new Refusal('fromPourId', 'Choose another pour.');
    if (usesSet(file, data.setId)) throw new Refusal('setId', 'This pour uses that set already.');
    if (isTurnedAway(file, data.loadNumber)) {
      throw new Refusal('loadNumber', 'This load was turned away.');
    }
  },
  admitWithdrawal(record, file, _author, at) {
    if (canWithdrawLink(file, record, at)) return;
    const message =
      'A shared set stays with a pour once a cylinder is broken, or an hour after it was chosen.';
    throw new Problem('conflict', message);
  },
});

export const setLoanKind: PourKind<typeof setLoanSchema> = pourKind({
  ...LOAN,
  ...OF_SHARING,
  final: true,
});

export const setOriginKind: PourKind<typeof setOriginSchema> = pourKind({
  ...ORIGIN,
  ...OF_SHARING,
  final: true,
});

/** A shared set has one history, so its cylinders are entered on the pour that made them. */
export function refuseIfShared(file: PourFile, setId: string): void {
  if (!file.record(setId)?.body.copyOf) return;
  throw new Refusal('setId', 'This set is shared. Enter its cylinders on the pour that made it.');
}
