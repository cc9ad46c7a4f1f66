import type { CauseCategory, Need } from '@castbook/contracts';
import type { Day, Instant } from '@castbook/engine';
import { isOf } from '../core';
import { byHandKind } from './by-hand';
import type { Nonconformance, Share } from './read-nonconformances';

/** What the queue shows of one project's part in a nonconformance. */
export type ShareRow = {
  projectId: string | null;
  headline: string;
  need: Need;
  cause: CauseCategory | null;
  closedAt: Instant | null;
  shipOn: Day | null;
  pieces: { id: string; name: string }[];
};

type Copied =
  'id' | 'number' | 'title' | 'headline' | 'topic' | 'severity' | 'status' | 'need' | 'openedAt';

export interface NonconformanceRow
  extends Pick<Nonconformance, Copied>, Pick<ShareRow, 'cause' | 'closedAt' | 'shipOn'> {
  shares: ShareRow[];
  projectIds: string[];
  pieceIds: string[];
}

function shareRow(
  { title, failures, closedAt }: Nonconformance,
  { projectId, pieces, closure, need }: Share,
): ShareRow {
  const raised = failures.find((failure) => isOf(byHandKind, failure));
  const mayReadWords = raised && (projectId === null || raised.projectId === projectId);
  return {
    projectId,
    headline: mayReadWords ? raised.body.data.title : title,
    need,
    cause: closure?.body.data.cause ?? null,
    closedAt: closure?.receivedAt ?? closedAt ?? null,
    shipOn: pieces.flatMap(({ piece }) => piece.piece.data.shipOn ?? []).sort()[0] ?? null,
    pieces: pieces.map(({ piece }) => ({ id: piece.id, name: piece.name })),
  };
}

/** What the queue's table holds for a nonconformance. */
export function nonconformanceRow(nonconformance: Nonconformance): NonconformanceRow {
  const { id, number, title, headline, topic, severity, status, need, openedAt } = nonconformance;
  const shares = nonconformance.shares.map((share) => shareRow(nonconformance, share));
  return {
    ...{ id, number, title, headline, topic, severity, status, need, openedAt, shares },
    closedAt: nonconformance.closedAt ?? null,
    cause: shares.find(({ cause }) => cause)?.cause ?? null,
    shipOn: shares.flatMap(({ shipOn }) => shipOn ?? []).sort()[0] ?? null,
    projectIds: shares.flatMap(({ projectId }) => projectId ?? []),
    pieceIds: nonconformance.pieces.map(({ piece }) => piece.id),
  };
}
