import { PHOTO_VIEW_NAMES, type PhotoMark, type PhotoView } from '@castbook/contracts';
import { type LinePiece, sectionFrom } from '@castbook/records';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { SectionOutline, viewBoxOf } from '@/components/drawings/section-outline';
import { type Show, useShow } from '@/data/hooks/session';

const ARROWS: Record<string, [across: number, up: number]> = {
  ArrowLeft: [-0.02, 0],
  ArrowRight: [0.02, 0],
  ArrowUp: [0, 0.05],
  ArrowDown: [0, -0.05],
};

const share = (value: number): number => Math.round(Math.min(1, Math.max(0, value)) * 1000) / 1000;

export function markInWords(piece: LinePiece, { view, across }: PhotoMark, show: Show): string {
  if (view === 'section') return 'On the section, seen from the marked end';
  const inches = Math.round(across * piece.mark.data.length.value);
  return `${PHOTO_VIEW_NAMES[view]}, about ${show.amount(inches, 'ft')} from the marked end`;
}

/** A long piece is drawn deeper than life, so that a finger can find its flanges. */
function Face({ piece, view }: { piece: LinePiece; view: PhotoView }): ReactNode {
  const section = sectionFrom(piece.mark.data.section);
  if (view === 'section') {
    return (
      <svg
        aria-hidden
        viewBox={viewBoxOf(section.outline, 0)}
        className="h-48 max-w-full overflow-visible"
      >
        <SectionOutline section={section} />
      </svg>
    );
  }
  const isSide = view === 'left' || view === 'right';
  const corners = section.outline.map(({ x, y }) => (isSide ? -y : x));
  const [from, to] = [Math.min(...corners), Math.max(...corners)];
  const edges = [...new Set(corners)].map((corner) => `M0 ${corner}H1`).join('');
  return (
    <svg
      aria-hidden
      viewBox={`0 ${from} 1 ${to - from}`}
      preserveAspectRatio="none"
      className="h-32 w-full border border-ink bg-concrete"
    >
      <path d={edges} vectorEffect="non-scaling-stroke" className="stroke-edge" />
      <path
        d={`M0.5 ${from}V${to}`}
        vectorEffect="non-scaling-stroke"
        strokeDasharray="10 3 2 3"
        className="stroke-edge"
      />
    </svg>
  );
}

interface PieceDrawingProps {
  piece: LinePiece;
  view: PhotoView;
  mark?: PhotoMark;
  /** Lets the mark be placed by a tap, or moved by the arrow keys. */
  onMark?: (mark: PhotoMark) => void;
}

export function PieceDrawing({ piece, view, mark, onMark }: PieceDrawingProps): ReactNode {
  const show = useShow();
  const shown = mark?.view === view ? mark : undefined;
  const nudge = ([across, up]: [number, number]): void =>
    onMark?.({
      view,
      across: share((shown?.across ?? 0.5) + across),
      up: share((shown?.up ?? 0.5) + up),
    });
  const tap = ({ currentTarget, clientX, clientY, detail }: MouseEvent): void => {
    if (detail === 0) return nudge([0, 0]);
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    onMark?.({
      view,
      across: share((clientX - left) / width),
      up: share((bottom - clientY) / height),
    });
  };
  const press = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    nudge(step);
  };

  const drawing = (
    <>
      <Face piece={piece} view={view} />
      {shown && (
        <span
          style={{ left: `${shown.across * 100}%`, bottom: `${shown.up * 100}%` }}
          className="absolute size-7 -translate-x-1/2 translate-y-1/2 rounded-full border-4 border-fail ring-2 ring-card"
        />
      )}
    </>
  );
  const box = view === 'section' ? 'relative mx-auto block w-fit' : 'relative block w-full';
  return (
    <figure className="flex flex-col gap-1 px-3">
      {onMark ? (
        <button
          type="button"
          aria-label="Show the place on the drawing"
          className={box}
          onClick={tap}
          onKeyDown={press}
        >
          {drawing}
        </button>
      ) : (
        <div className={box}>{drawing}</div>
      )}
      {view !== 'section' && (
        <p className="flex justify-between eyebrow">
          <span>Marked end</span>
          <span>Far end</span>
        </p>
      )}
      <figcaption aria-live="polite" className="text-center font-medium">
        {shown ? markInWords(piece, shown, show) : 'Tap the drawing where the photo was taken.'}
      </figcaption>
    </figure>
  );
}
