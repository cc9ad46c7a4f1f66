import type { Instant } from '@castbook/engine';
import { followUp, type PlantRecord, type PourFile, referencesIn } from '../core';
import { borrowersOf, setLinkKind, setLoanKind } from '../cylinders';
import { kindNamed } from '../features';
import { applyRecords } from './apply-entry';
import { draftFollowUp } from './draft-follow-up';
import { changedOrigin, type Link, missingCopies } from './set-copies';

interface CatchingUp {
  receivedAt: Instant;
  /** The number of the next nonconformance. A tablet does not know it. */
  firstNumber?: number;
}

function withWhatIsNamed(borrower: PourFile, lender: PourFile, copies: PlantRecord[]): PourFile {
  const definitions = copies
    .flatMap(({ kind, body }) => referencesIn(kindNamed(kind), body.data))
    .filter(({ id }) => !borrower.definitions.withId(id))
    .flatMap(({ id }) => lender.definitions.withId(id) ?? []);
  return borrower.with({ definitions });
}

/**
 * Gives a pour whatever it lacks of the sets that it uses from another, and judges that for its own
 * pieces. It is the same file if it lacks nothing, so the server and a tablet may ask at any time.
 */
export function catchUpWith(borrower: PourFile, lender: PourFile, when: CatchingUp): PourFile {
  const records = borrower
    .current(setLinkKind)
    .filter(({ body }) => body.data.fromPourId === lender.id)
    .map((link) => ({ borrower, lender, link, receivedAt: when.receivedAt }))
    .flatMap((sharing) => [...changedOrigin(sharing), ...missingCopies(sharing)]);
  if (records.length === 0) return borrower;
  return applyRecords(withWhatIsNamed(borrower, lender, records), records, when.firstNumber);
}

/** Notes on the pour that made a set that another uses it. */
export function withLoan(lender: PourFile, link: Link): PourFile {
  const { pourId: toPourId = '', data } = link.body;
  if (borrowersOf(lender, data.setId).includes(toPourId)) return lender;
  const loan = draftFollowUp(followUp(setLoanKind, { toPourId, setId: data.setId }), link, lender);
  // Its cause lies on another chain, which the lender's inspector may not be given.
  return lender.with({ records: [{ ...loan, body: { ...loan.body, causedBy: undefined } }] });
}
