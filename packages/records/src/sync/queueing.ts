import type { Entry, Recorded } from '@castbook/contracts';
import { type Verdict, worstOf } from '@castbook/engine';
import { attachmentsIn, isLabKind, isOf, type PlantRecord, type RecordKind } from '../core';
import { kindNamed } from '../features';
import { gateResultKind, MILESTONE_KINDS } from '../gates';
import type { Receipt } from '../write';

/** What any technician may record on a pour or in the lab, which is all that a tablet's key can send. */
export function canBeSynced(kind: RecordKind): boolean {
  const isWork = kind.scope === 'pour' || isLabKind(kind);
  return isWork && kind.route !== undefined && kind.permission === 'measure';
}

/** A measurement or a plan. Bulk data is judged where it is stored. */
export function canWait(entry: Entry): boolean {
  const kind = kindNamed(entry.kind);
  return canBeSynced(kind) && !attachmentsIn(kind, entry.data).some(({ bulk }) => bulk);
}

export function isMilestone({ kind }: { kind: string }): boolean {
  return Object.values(MILESTONE_KINDS).some(({ name }) => name === kind);
}

function verdictsIn(record: PlantRecord): Verdict[] {
  if (isOf(gateResultKind, record)) return [record.body.data.outcome === 'unmet' ? 'fail' : 'pass'];
  const verdict = record.body.judgement?.verdict;
  return verdict ? [verdict] : [];
}

/** One word for all that came of an entry, by which the tablet's and the server's are compared. */
export function verdictOfReceipt({ record, consequences }: Receipt): Verdict | undefined {
  const verdicts = [record, ...consequences].flatMap(verdictsIn);
  return verdicts.length > 0 ? worstOf(verdicts) : undefined;
}

export function answerOf(receipt: Receipt): Recorded {
  const { id, receivedAt, body } = receipt.record;
  const unasked = body.confirmedDoubts?.filter((doubt) => doubt.unasked);
  const unaskedDoubts = unasked?.length ? unasked : undefined;
  return { id, receivedAt, verdict: verdictOfReceipt(receipt), unaskedDoubts };
}
