import { lineOf, type Photo, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { WithdrawButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { Picture } from './picture';
import { PieceDrawing } from './piece-drawing';

export function PhotoView({ file, photo }: { file: PourFile; photo: Photo }): ReactNode {
  const show = useShow();
  const { file: hash, caption, pieceId, mark } = photo.body.data;
  const piece = lineOf(file).find(({ id }) => id === pieceId);
  return (
    <>
      <Picture
        pourId={file.id}
        hash={hash}
        alt={caption ?? 'The photo'}
        className="mx-auto max-h-[60dvh] rounded-lg"
      />
      {piece && mark && <PieceDrawing piece={piece} view={mark.view} mark={mark} />}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-muted">
          {[piece?.name, photo.author.name, show.instant(photo.measuredAt)]
            .filter(Boolean)
            .join(' · ')}
        </p>
        <WithdrawButton file={file} record={photo} />
      </div>
    </>
  );
}
