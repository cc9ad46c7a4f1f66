import { pieceHref } from '@/lib/routes';
import { Link } from '@/ui/link';
import { PIECE_STATUS_NAMES, type PieceStatus } from '@castbook/contracts';
import {
  type Bed,
  bedIdsOf,
  bedKind,
  lineOf,
  pieceStatusOf,
  placedAt,
  planOf,
  type PourFile,
  releasedAt,
} from '@castbook/records';
import clsx from 'clsx';
import { Ban, Hand } from 'lucide-react';
import type { ReactNode } from 'react';

const STOPPED: Partial<Record<PieceStatus, typeof Hand>> = { held: Hand, rejected: Ban };

/** The bed from the side: its pieces from the live end, as long as they are where there is room. */
function OneBed({ file, bed }: { file: PourFile; bed: Bed }): ReactNode {
  const line = lineOf(file).filter(({ bedId }) => bedId === bed.id);
  const hasChucks = bed.data.type !== 'table';
  const cast = line.reduce((sum, { mark }) => sum + mark.data.length.value, 0);
  const spare = Math.max(0, bed.data.length.value - cast);
  const isCast = Boolean(placedAt(file) ?? releasedAt(file));

  return (
    <div
      className={clsx(
        'relative flex min-h-16 flex-wrap items-end gap-1.5 border-b-4 border-ink px-2 pt-2',
        hasChucks && 'border-x-[10px]',
      )}
    >
      {hasChucks && !releasedAt(file) && (
        <div className="absolute inset-x-0 bottom-1.5 h-0.5 bg-steel" />
      )}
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

/** The pour's bed or, by name, each of its tables. */
export function BedDrawing({ file }: { file: PourFile }): ReactNode {
  const ids = new Set([...bedIdsOf(planOf(file)), ...lineOf(file).map(({ bedId }) => bedId)]);
  const beds = [...ids].map((id) => file.definitions.get(bedKind, id));
  return beds.map((bed) => (
    <div key={bed.id}>
      <OneBed file={file} bed={bed} />
      {beds.length > 1 && <p className="text-sm text-muted">{bed.name}</p>}
    </div>
  ));
}
