import { earliestNeed, type Need, type Severity } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { isOf, remembered, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { lineOf } from '../pours';
import { affectedPiece, type AffectedPiece } from './affected-piece';
import { byHandKind } from './by-hand';
import { evidenceKind, nonconformanceKind, nonconformanceName } from './kinds';
import { closureKind } from './step-kinds';

export type Closure = RecordOf<typeof closureKind>;

/** One project's part in a nonconformance. How it stands owes nothing to another project's. */
export interface Share {
  /** Null where no piece is left, as on a cancelled pour. */
  projectId: string | null;
  pieces: AffectedPiece[];
  closure?: Closure;
  need: Need;
}

export interface Nonconformance {
  id: string;
  number: number;
  name: string;
  /** Fit for every project that it touches. */
  title: string;
  /** The title, or the words of whoever raised it, where this file holds them. */
  headline: string;
  severity: Severity;
  topic: string;
  causeKey: string;
  projectId: string | null;
  status: 'open' | 'closed';
  need: Need;
  openedAt: Instant;
  closedAt?: Instant;
  evidence: RecordOf<typeof evidenceKind>[];
  /** The records that failed, corrected or not. */
  failures: PlantRecord[];
  pieces: AffectedPiece[];
  shares: Share[];
}

function shareOf(file: PourFile, closures: Closure[], pieces: AffectedPiece[]): Share {
  const projectId = pieces[0]?.piece.project.id ?? null;
  const pieceNeed = earliestNeed(pieces.flatMap(({ need }) => need ?? []));
  if (pieceNeed) return { projectId, pieces, need: pieceNeed };

  // A decision made after the closing opens it again.
  const placeOf = (record?: PlantRecord): number => (record ? file.records.indexOf(record) : -1);
  const lastDecision = Math.max(...pieces.map(({ disposition }) => placeOf(disposition)));
  const closure = closures.findLast(
    (each) => (!projectId || each.projectId === projectId) && placeOf(each) > lastDecision,
  );
  return { projectId, pieces, closure, need: closure ? 'nothing' : 'closure' };
}

function sharesOf(file: PourFile, nonconformanceId: string, pieces: AffectedPiece[]): Share[] {
  const closures = file
    .current(closureKind)
    .filter(({ body }) => body.data.nonconformanceId === nonconformanceId);
  if (pieces.length === 0) return [shareOf(file, closures, [])];
  return [...new Set(pieces.map(({ piece }) => piece.project))].map((project) => {
    const theirs = pieces.filter(({ piece }) => piece.project === project);
    return shareOf(file, closures, theirs);
  });
}

function read(file: PourFile, opened: RecordOf<typeof nonconformanceKind>): Nonconformance {
  const evidence = file
    .current(evidenceKind)
    .filter((record) => record.body.data.nonconformanceId === opened.id);
  const failures = evidence.flatMap((record) => file.record(record.body.data.recordId) ?? []);
  const pieces = lineOf(file)
    .filter(({ id }) => evidence.some(({ body }) => body.data.pieceIds?.includes(id) ?? true))
    .map((piece) => affectedPiece(file, opened.id, piece));
  const shares = sharesOf(file, opened.id, pieces);
  const need = earliestNeed(shares.map((share) => share.need)) ?? 'closure';
  const closedAt = shares.flatMap(({ closure }) => closure?.receivedAt ?? []).sort();
  const raised = failures.find((failure) => isOf(byHandKind, failure));

  return {
    ...opened.body.data,
    id: opened.id,
    name: nonconformanceName(opened.body.data.number),
    headline: (raised ?? opened).body.data.title,
    projectId: opened.projectId,
    status: need === 'nothing' ? 'closed' : 'open',
    need,
    openedAt: opened.receivedAt,
    closedAt: need === 'nothing' ? closedAt.at(-1) : undefined,
    evidence,
    failures,
    pieces,
    shares,
  };
}

export const nonconformancesOf = remembered((file: PourFile): Nonconformance[] =>
  file.current(nonconformanceKind).map((opened) => read(file, opened)),
);

/** The nonconformance that a failed record belongs to. */
export function nonconformanceOver(file: PourFile, recordId: string): Nonconformance | undefined {
  return nonconformancesOf(file).find(({ failures }) => failures.some(({ id }) => id === recordId));
}

/** Without those that only repeat an earlier one, as a running cure does with each reading. */
export function distinctFailuresOf(
  { evidence, failures }: Nonconformance,
  pieceId?: string,
): PlantRecord[] {
  const firsts = new Map<string, string>();
  for (const { recordId, fingerprint, pieceIds } of evidence.map(({ body }) => body.data)) {
    const key = [fingerprint, pieceIds].join(' ');
    const holdsPiece = !pieceId || (pieceIds?.includes(pieceId) ?? true);
    if (holdsPiece && !firsts.has(key)) firsts.set(key, recordId);
  }
  const ids = new Set(firsts.values());
  return failures.filter(({ id }) => ids.has(id));
}

/** The records of the steps taken on a nonconformance, and of anything else that names it. */
export function recordsNaming(file: PourFile, nonconformanceId: string): PlantRecord[] {
  return file.records.filter(
    (record) => nonconformanceIdOf(record) === nonconformanceId && !isOf(evidenceKind, record),
  );
}

export function nonconformanceIdOf({ body }: PlantRecord): string | undefined {
  return (body.data as { nonconformanceId?: string }).nonconformanceId;
}

/** How each nonconformance that touches a piece stands for that piece. */
export function standingsOf(file: PourFile, pieceId: string): AffectedPiece[] {
  return nonconformancesOf(file)
    .flatMap((nonconformance) => nonconformance.pieces)
    .filter((affected) => affected.piece.id === pieceId);
}

export function isRejected(file: PourFile, pieceId: string): boolean {
  return standingsOf(file, pieceId).some((affected) => affected.decision === 'reject');
}
