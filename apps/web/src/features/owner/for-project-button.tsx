import { linePiece, type PourFile, projectsOf } from '@castbook/records';
import type { ComponentProps, ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';

type ForProjectProps = ComponentProps<typeof EntryButton> & {
  file: PourFile;
  pieceId?: string;
  projectId?: string;
};

/** An inspector's entry. It asks for the project only where they have several on the pour. */
export function ForProjectButton({ pieceId, projectId, ...props }: ForProjectProps): ReactNode {
  const [first, ...others] = pieceId
    ? [linePiece(props.file, pieceId).project]
    : projectsOf(props.file);
  const known = projectId ?? (others.length === 0 ? first?.id : undefined);
  const preset = { ...props.preset, pieceId, ...(known && { projectId: known }) };
  return <EntryButton {...props} preset={preset} />;
}
