import { earliestNeed, type Need, type Severity } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { isOf, remembered, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { piecesEverOn, poursOfPiece, reaches } from '../pours';
import { affectedPiece, type AffectedPiece } from './affected-piece';
import { byHandKind } from './by-hand';
import { evidenceKind, nonconformanceKind, nonconformanceName } from './kinds';
import { slipsExplaining } from './slips';
import { closureKind } from './step-kinds';

export type Closure = RecordOf<typeof closureKind>;

/** One project's part in a nonconformance. How it stands owes nothing to another project's. */
export interface Share {
  /** Null where it holds no piece, as when none was on the pour yet. */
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
  if (pieces.length > 0 && pieces.every(({ isSlip }) => isSlip)) {
    return { projectId, pieces, need: 'nothing' };
  }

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
  return [...new Set(pieces.map(({ piece }) => piece.project.id))].map((projectId) => {
    const theirs = pieces.filter(({ piece }) => piece.project.id === projectId);
    return shareOf(file, closures, theirs);
  });
}

function read(file: PourFile, opened: RecordOf<typeof nonconformanceKind>): Nonconformance {
  const evidence = file
    .current(evidenceKind)
    .filter((record) => record.body.data.nonconformanceId === opened.id);
  const failures = evidence.flatMap((record) => file.record(record.body.data.recordId) ?? []);
  const pieces = piecesEverOn(file).flatMap((piece) => {
    const holding = evidence
      .filter(
        (link) => link.body.data.pieceIds?.includes(piece.id) ?? reaches(file, link, piece.id),
      )
      .map(({ body }) => body.data);
    if (holding.length === 0) return [];
    return affectedPiece(file, opened.id, piece, slipsExplaining(file, holding).length > 0);
  });
  const slips = slipsExplaining(
    file,
    evidence.map(({ body }) => body.data),
  );
  const shares = sharesOf(file, opened.id, pieces);
  const need = earliestNeed(shares.map((share) => share.need)) ?? 'closure';
  const closedAt = [
    ...shares.map(({ closure }) => closure),
    ...slips.map(({ confirmation }) => confirmation),
  ]
    .flatMap((record) => record?.receivedAt ?? [])
    .sort();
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
    closedAt: need === 'nothing' ? (closedAt.at(-1) ?? opened.receivedAt) : undefined,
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

/** The nonconformance that a record failed in, or that rests on it as a measurement. */
export function nonconformanceAbout(file: PourFile, recordId: string): Nonconformance | undefined {
  const restsOnIt = ({ evidence }: Nonconformance): boolean =>
    evidence.some(({ body }) => body.data.measurementIds?.includes(recordId));
  return nonconformanceOver(file, recordId) ?? nonconformancesOf(file).find(restsOnIt);
}

export interface PieceStanding extends AffectedPiece {
  nonconformance: Nonconformance;
  /** The pour that it was opened on, which the piece may since have left. */
  pour: PourFile;
}

/** How each nonconformance that ever touched a piece stands for that piece. */
export function standingsOf(file: PourFile, pieceId: string): PieceStanding[] {
  return poursOfPiece(file, pieceId).flatMap((pour) =>
    nonconformancesOf(pour).flatMap((nonconformance) =>
      nonconformance.pieces
        .filter(({ piece }) => piece.id === pieceId)
        .map((affected) => ({ ...affected, nonconformance, pour })),
    ),
  );
}

export function isRejected(file: PourFile, pieceId: string): boolean {
  return standingsOf(file, pieceId).some((affected) => affected.decision === 'reject');
}
