import { Button } from '@/ui/button';
import { Loading, Notice } from '@/ui/states';
import clsx from 'clsx';
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useSheet } from './use-sheet';

const MAX_ZOOM = 8;

/** A drawing's sheets, one at a time. At the least zoom a sheet is as wide as the screen. */
export function SheetView({ bytes, name }: { bytes: ArrayBuffer; name: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const [sheet, setSheet] = useState(1);
  const [zoom, setZoom] = useState(1);
  const { count = 1, isDrawn, hasFailed } = useSheet(paper, bytes, sheet, zoom);

  /** What is in the middle of the frame stays there. */
  const zoomBy = (factor: number): void => {
    if (!frame.current || !paper.current) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = frame.current;
    const middleY = scrollTop + Math.min(clientHeight, paper.current.clientHeight) / 2;
    flushSync(() => setZoom(zoom * factor));
    frame.current.scrollTo(
      (scrollLeft + clientWidth / 2) * factor - clientWidth / 2,
      middleY * factor - clientHeight / 2,
    );
  };

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <Button
          icon={ZoomOut}
          aria-label="Zoom out"
          disabled={zoom === 1}
          onClick={() => zoomBy(1 / 2)}
        />
        <Button
          icon={ZoomIn}
          aria-label="Zoom in"
          disabled={zoom === MAX_ZOOM}
          onClick={() => zoomBy(2)}
        />
        {count > 1 && (
          <div className="ml-auto flex items-center gap-3">
            <Button
              icon={ChevronLeft}
              aria-label="Previous sheet"
              disabled={sheet === 1}
              onClick={() => setSheet(sheet - 1)}
            />
            <span className="font-medium">
              Sheet {sheet} of {count}
            </span>
            <Button
              icon={ChevronRight}
              aria-label="Next sheet"
              disabled={sheet === count}
              onClick={() => setSheet(sheet + 1)}
            />
          </div>
        )}
      </div>
      {hasFailed && (
        <Notice tone="fail">
          This file cannot be shown. It may be damaged or locked with a password. Ask an engineer to
          attach it again.
        </Notice>
      )}
      <div
        ref={frame}
        tabIndex={0}
        className="min-h-0 flex-1 overflow-auto overscroll-contain rounded-lg border bg-sunken"
      >
        {!isDrawn && !hasFailed && <Loading />}
        <div
          ref={paper}
          role="img"
          aria-label={`${name}, sheet ${sheet}`}
          style={{ width: `${zoom * 100}%` }}
          className={clsx('bg-white *:w-full', !isDrawn && 'invisible')}
        />
      </div>
    </>
  );
}
