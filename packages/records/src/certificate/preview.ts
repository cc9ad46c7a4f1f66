import type { Instant } from '@castbook/engine';
import type { Requirement } from '../audit';
import type { Definition, PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { basisTimeOf, lineOf, shipmentOf, type LinePiece } from '../pours';
import { overrideKind } from '../specifications';
import { conclusionOf } from './conclusion';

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
