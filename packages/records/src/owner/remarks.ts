import { signatureKind } from '../signatures';
import { yardMoveKind } from '../yard';
import { commentAnswerKind, commentKind } from './comments';
import { comparisonTestKind } from './comparison-tests';
import { ownerHoldKind, ownerHoldLiftedKind } from './holds';
import { stampKind, stampLapsedKind } from './stamp';
import { witnessingKind } from './witnessing';

export const OWNER_KINDS = [
  commentKind,
  commentAnswerKind,
  witnessingKind,
  comparisonTestKind,
  ownerHoldKind,
  ownerHoldLiftedKind,
  stampKind,
  stampLapsedKind,
];

const REMARKS = new Set([...OWNER_KINDS, signatureKind, yardMoveKind].map((kind) => kind.name));

/** True for a kind that speaks about the plant's work, and is no part of it. */
export function isRemark(kind: string): boolean {
  return REMARKS.has(kind);
}
