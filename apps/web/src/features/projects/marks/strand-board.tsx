import { STRAND_TYPE_NAMES, StrandIcon, strandTypeOf } from '@/components/drawings/strand-symbol';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import type { PatternStrand, Point } from '@castbook/engine';
import { type ReactNode, useState } from 'react';
import { ascending, isSameLength, isSamePlace } from './pattern-edits';

const FIRST_ROWS = 5;

interface StrandBoardProps {
  /** Where a strand may go, with the places of those that are there already. */
  places: Point[];
  strands: PatternStrand[];
  onTap: (places: Point[]) => void;
}

function Hole({
  place,
  strands,
  onTap,
}: Omit<StrandBoardProps, 'places'> & { place: Point }): ReactNode {
  const show = useShow();
  const [strand, ...bundled] = strands.filter((each) => isSamePlace(each, place));
  const type = strand && strandTypeOf(strand);
  const where = `${show.amount(place.x, 'in')} across, ${show.amount(place.y, 'in')} up`;
  const inGroup = strand?.group ? `, group ${strand.group}` : '';
  return (
    <button
      type="button"
      aria-label={type ? `${where}: ${STRAND_TYPE_NAMES[type]}${inGroup}` : where}
      aria-pressed={type !== undefined}
      onClick={() => onTap([place])}
      className="flex size-12 items-center justify-center bg-concrete text-sm font-bold hover:bg-accent-wash focus-visible:-outline-offset-3"
    >
      {type ? (
        <StrandIcon type={type} isInGroup={inGroup !== ''} />
      ) : (
        <span className="size-1.5 rounded-full bg-edge" />
      )}
      {strand?.group}
      {bundled.length > 0 && `×${bundled.length + 1}`}
    </button>
  );
}

/** The strand template at midspan, as large as a finger needs. Columns with no position are left out. */
export function StrandBoard({ places, strands, onTap }: StrandBoardProps): ReactNode {
  const show = useShow();
  const [showsAll, setShowsAll] = useState(false);
  const heights = ascending(places.map(({ y }) => y));
  const isInUse = (height?: number): boolean =>
    height !== undefined && strands.some(({ y }) => isSameLength(y, height));
  const rows = heights.filter(
    (y, index) => showsAll || index < FIRST_ROWS || isInUse(y) || isInUse(heights[index - 1]),
  );
  const placesAt = (height: number): Point[] => places.filter(({ y }) => isSameLength(y, height));
  const columns = ascending(rows.flatMap(placesAt).map(({ x }) => x));

  return (
    <div className="flex flex-col items-start gap-2">
      {(showsAll || rows.length < heights.length) && (
        <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer rows' : 'Show every row'}
        </Button>
      )}
      <div
        role="group"
        aria-label="Strand positions"
        className="relative flex max-w-full flex-col overflow-x-auto"
      >
        {rows.toReversed().map((y) => (
          <div key={y} className="flex w-max">
            <button
              type="button"
              onClick={() => onTap(placesAt(y))}
              className="sticky left-0 h-12 w-28 bg-card pr-2 text-right text-sm font-semibold text-accent hover:bg-accent-wash focus-visible:-outline-offset-3"
            >
              Row {show.amount(y, 'in')}
            </button>
            {columns.map((x) => {
              const place = places.find((each) => isSamePlace(each, { x, y }));
              return place ? (
                <Hole key={x} {...{ place, strands, onTap }} />
              ) : (
                <span key={x} className="size-12" />
              );
            })}
          </div>
        ))}
        <div aria-hidden className="flex w-max pl-28 text-center text-xs text-muted">
          {columns.map((x) => (
            <span key={x} className="w-12 p-1">
              {show.amount(x, 'in')}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}
