import type { TouchedPiece } from '@castbook/contracts';
import type { Display, Instant } from '@castbook/engine';
import type { Requirement } from '../audit';
import type { Definition, PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { basisTimeOf, lineOf, type LinePiece, planOf, shipmentOf } from '../pours';
import { overrideKind } from '../specifications';
import { conclusionOf } from './conclusion';
import { remarkInWords } from './in-words';

export interface RevisionEffect {
  piece: LinePiece;
  /** What it meets now, and would then not. */
  shortfalls: Requirement[];
}

/** What a new version of a definition would do to a pour's cast pieces that have yet to ship. */
export function effectsOfRevision(
  file: PourFile,
  revised: Definition,
  now: Instant,
): RevisionEffect[] {
  if (!basisTimeOf(file)) return [];
  const after = file.with({ definitions: [revised] });
  return lineOf(file).flatMap((piece) => {
    if (shipmentOf(file, piece.id) || isRejected(file, piece.id)) return [];
    const { mark, project } = piece;
    const isHeldToIt =
      [mark.id, project.id].includes(revised.id) ||
      (revised.kind === overrideKind.name && revised.projectId === project.id);
    const known = conclusionOf(file, piece.id, now).obstacles.map(
      ({ key, verdict }) => `${key} ${verdict}`,
    );
    const { obstacles } = conclusionOf(after, piece.id, now);
    const shortfalls = obstacles.filter(({ key, verdict }) => !known.includes(`${key} ${verdict}`));
    return isHeldToIt || shortfalls.length > 0 ? [{ piece, shortfalls }] : [];
  });
}

/** The same, in words. */
export function touchedPieces(
  file: PourFile,
  revised: Definition,
  now: Instant,
  display: Display,
): TouchedPiece[] {
  return effectsOfRevision(file, revised, now).map(({ piece, shortfalls }) => ({
    id: piece.id,
    name: piece.name,
    pourId: file.id,
    pour: planOf(file).name,
    shortfalls: shortfalls.map((shortfall) => remarkInWords(shortfall, display)),
  }));
}
