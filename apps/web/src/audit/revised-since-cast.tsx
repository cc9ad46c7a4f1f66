import {
  markKind,
  projectKind,
  revisedSinceCast,
  type LinePiece,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useDefinition } from '@/data/definitions';
import { useShow } from '@/data/session';
import { Notice } from '@/ui/states';

export function RevisedSinceCast({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const show = useShow();
  const mark = useDefinition(markKind, piece.mark.id);
  const project = useDefinition(projectKind, piece.project.id);
  if (mark.error ?? project.error) {
    return (
      <Notice tone="incomplete">The revisions of its mark and project could not be read.</Notice>
    );
  }
  const revisions = [...(mark.data?.revisions ?? []), ...(project.data?.revisions ?? [])];
  const changes = revisedSinceCast(file, piece, revisions);
  if (changes.length === 0) return null;
  return (
    <Notice tone="incomplete">
      <h3 className="font-bold">Revised since it was cast</h3>
      {changes.map((change, index) => (
        <p key={index}>{show.phrase(change)}</p>
      ))}
    </Notice>
  );
}
