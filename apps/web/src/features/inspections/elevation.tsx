import { type Mark, sectionFrom } from '@castbook/records';
import clsx from 'clsx';
import type { MouseEvent, ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';

/** A place on a piece's side, in base units. */
export interface Spot {
  fromEnd: number;
  height: number;
}

export interface Pin extends Spot {
  label: string;
  isReferred: boolean;
}

interface ElevationProps {
  mark: Mark;
  pins: Pin[];
  onTap?: (spot: Spot) => void;
}

function withinPiece(share: number): number {
  return Math.min(1, Math.max(0, share));
}

/** A piece from the side, drawn deeper than scale so that a glove can tap a place on it. */
export function Elevation({ mark, pins, onTap }: ElevationProps): ReactNode {
  const show = useShow();
  const length = mark.data.length.value;
  const { depth } = sectionFrom(mark.data.section);
  const tap = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    onTap?.({
      fromEnd: length * withinPiece((clientX - box.left) / box.width),
      height: depth * withinPiece((box.bottom - clientY) / box.height),
    });
  };
  return (
    <figure className="px-4 pt-4">
      <div
        role="img"
        aria-label="The piece from the side"
        onClick={tap}
        className={clsx('relative h-28 border border-ink bg-concrete', onTap && 'cursor-crosshair')}
      >
        <div className="absolute inset-y-0 left-1/2 border-l border-dashed border-edge" />
        {pins.map((pin) => (
          <span
            key={pin.label}
            className={clsx(
              'absolute grid size-8 -translate-x-1/2 translate-y-1/2 place-items-center rounded-full font-bold text-card ring-2 ring-card',
              pin.isReferred ? 'bg-fail' : 'bg-ink',
            )}
            style={{
              left: `${100 * withinPiece(pin.fromEnd / length)}%`,
              bottom: `${100 * withinPiece(pin.height / depth)}%`,
            }}
          >
            {pin.label}
          </span>
        ))}
      </div>
      <figcaption className="mt-1 flex justify-between gap-2 text-sm text-muted">
        <span>Marked end</span>
        {onTap && <span>Tap where the defect is</span>}
        <span className="figure">{show.amount(length, 'ft')}</span>
      </figcaption>
    </figure>
  );
}
