import { PIECE_STATUS_NAMES, type PieceStatus } from '@castbook/contracts';
import {
  bedOf,
  lineOf,
  pieceStatusOf,
  placedAt,
  type PourFile,
  releasedAt,
} from '@castbook/records';
import clsx from 'clsx';
import { Ban, Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { pieceHref } from '@/lib/routes';
import { Link } from '@/ui/link';

const STOPPED: Partial<Record<PieceStatus, typeof Hand>> = { held: Hand, rejected: Ban };

/** The bed from the side: its pieces from the live end, as long as they are where there is room. */
export function BedDrawing({ file }: { file: PourFile }): ReactNode {
  const line = lineOf(file);
  const cast = line.reduce((sum, { mark }) => sum + mark.data.length.value, 0);
  const spare = Math.max(0, bedOf(file).data.length.value - cast);
  const isCast = Boolean(placedAt(file) ?? releasedAt(file));

  return (
    <div className="relative flex min-h-16 flex-wrap items-end gap-1.5 border-x-[10px] border-b-4 border-ink px-2 pt-2">
      {!releasedAt(file) && <div className="absolute inset-x-0 bottom-1.5 h-0.5 bg-steel" />}
      {line.map(({ id, name, mark }) => {
        const status = pieceStatusOf(file, id);
        const Stopped = STOPPED[status];
        return (
          <Link
            key={id}
            href={pieceHref(id)}
            aria-label={`${name}, ${PIECE_STATUS_NAMES[status].toLowerCase()}`}
            style={{ flexGrow: mark.data.length.value }}
            className={clsx(
              'relative flex h-12 min-w-fit basis-12 items-center justify-center gap-1 rounded-t border-2 px-1.5 text-sm font-semibold whitespace-nowrap',
              Stopped && 'border-fail bg-fail-wash text-fail',
              !Stopped && (isCast ? 'border-edge bg-concrete' : 'border-dashed border-edge'),
            )}
          >
            {Stopped && <Stopped aria-hidden className="size-4" />}
            {name}
          </Link>
        );
      })}
      <div style={{ flexGrow: spare }} />
    </div>
  );
}
